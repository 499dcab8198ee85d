// The Umbraco data type behind each kind of field.
import type { ContentType, Editor, Property } from '#src/cms/fields/field.ts';
import { htmlHeading } from '#src/cms/fields/heading.ts';
import { idOf, MEDIA_TYPES } from './ids.ts';

export interface WantedDataType {
  id: string;
  name: string;
  editorAlias: string;
  editorUiAlias: string;
  /** Follow the declaration. An undefined one is cleared. */
  settings: Record<string, unknown>;
  /** Set at creation, and then the administrator's to change. */
  initial?: Record<string, unknown>;
  /** Options or blocks. Entries are added but never removed, since content may use them. */
  list?: { alias: 'items' | 'blocks'; entries: ListEntry[] };
}

interface ListEntry {
  /** The option, or the element type's id. */
  key: string;
  label: string;
  value: unknown;
}

/** An element type that a property allows, under its id in this Umbraco. */
export type AllowedBlock = ContentType & { key: string };

const tiptap = (names: string): string[] => names.split(' ').map((name) => `Umb.Tiptap.${name}`);
const tools = (names: string): string[] => tiptap(names.replace(/\w+/g, 'Toolbar.$&'));

/** Only what survives the sanitiser: an editor should not be offered a colour that never shows. */
const RICH_TEXT = {
  extensions: tiptap(
    'RichTextEssentials Block Blockquote Bold BulletList Figure Heading HorizontalRule Image ' +
      'Italic Link MediaUpload OrderedList Strike Subscript Superscript Table TrailingNode Underline ' +
      'Anchor Embed HtmlAttributeId TextAlign TextDirection',
  ),
  toolbar: [
    [
      'Heading2 Heading3 Bold Italic Strike',
      'TextAlignLeft TextAlignCenter TextAlignRight',
      'BulletList OrderedList Blockquote Table',
      'Link Unlink Anchor MediaPicker EmbeddedMedia BlockPicker',
      'SourceEditor',
    ].map(tools),
  ],
  maxImageSize: 500,
  overlaySize: 'medium',
};

export function dataTypeFor(
  owner: ContentType,
  { alias, editor }: Property,
  blocks: readonly AllowedBlock[],
): WantedDataType {
  const name = sharedName(editor) ?? `${owner.alias}.${alias}`;
  return { id: idOf('data-type', name), name: `Savoy Edge: ${name}`, ...setUp(editor, blocks) };
}

/** Any other property has a data type to itself, which can then change without touching others. */
function sharedName(editor: Editor): string | undefined {
  if (editor.kind === 'blocks') {
    if (editor.blocks === 'modules') return 'modules';
    return editor.blocks[0] === htmlHeading && editor.max === 1 ? 'heading' : undefined;
  }
  return ['text', 'textarea', 'image', 'file', 'date', 'richText'].includes(editor.kind)
    ? editor.kind
    : undefined;
}

function setUp(
  editor: Editor,
  blocks: readonly AllowedBlock[],
): Omit<WantedDataType, 'id' | 'name'> {
  switch (editor.kind) {
    case 'text':
      return using('TextBox', 'TextBox');
    case 'textarea':
      return using('TextArea', 'TextArea');
    case 'toggle':
      return using('TrueFalse', 'Toggle', { default: editor.default });
    case 'number':
      return using('Integer', 'Integer', { min: editor.min, max: editor.max });
    case 'decimal': {
      const { min, max, places } = editor;
      return using('Decimal', 'Decimal', { min, max, step: Number(`1e-${places}`) });
    }
    case 'date':
      return using('DateTime', 'DatePicker', { format: 'YYYY-MM-DD' });
    case 'file':
      return {
        ...using('MediaPicker3', 'MediaPicker', { multiple: false }),
        initial: { validationLimit: { min: 0, max: 1 } },
      };
    case 'links':
      return using('MultiUrlPicker', 'MultiUrlPicker', { maxNumber: editor.max });
    case 'pages':
      return {
        ...using('MultiNodeTreePicker', 'ContentPicker', { maxNumber: editor.max }),
        initial: { startNode: { type: 'content' } },
      };
    case 'image':
      return {
        ...using('MediaPicker3', 'MediaPicker', { multiple: false }),
        initial: {
          filter: `${MEDIA_TYPES.image},${MEDIA_TYPES.vector}`,
          validationLimit: { min: 0, max: 1 },
          enableLocalFocalPoint: true,
        },
      };
    case 'choice': {
      const entries = editor.options.map((key) => ({ key, label: key, value: key }));
      return {
        ...using('DropDown.Flexible', 'Dropdown', { multiple: false }),
        list: { alias: 'items', entries },
      };
    }
    case 'richText':
      return { ...using('RichText', 'Tiptap'), initial: RICH_TEXT, list: blockList(blocks) };
    case 'blocks':
      return {
        ...using('BlockList', 'BlockList', {
          validationLimit: editor.max === undefined ? undefined : { min: 0, max: editor.max },
        }),
        initial: { useInlineEditingAsDefault: sharedName(editor) === 'heading' },
        list: blockList(blocks),
      };
  }
}

function using(
  schema: string,
  ui: string,
  settings: Record<string, unknown> = {},
): Pick<WantedDataType, 'editorAlias' | 'editorUiAlias' | 'settings'> {
  return {
    editorAlias: `Umbraco.${schema}`,
    editorUiAlias: `Umb.PropertyEditorUi.${ui}`,
    settings,
  };
}

function blockList(blocks: readonly AllowedBlock[]): WantedDataType['list'] {
  const entries = blocks.map(({ key, alias }) => ({
    key,
    label: alias,
    // A heading's row shows its words, in Umbraco Flavored Markdown.
    value: { contentElementTypeKey: key, ...(alias === htmlHeading.alias && { label: '{=text}' }) },
  }));
  return { alias: 'blocks', entries };
}
