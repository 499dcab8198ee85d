// The Umbraco data type behind each kind of field.
import type { ContentType, Editor, Property } from '#src/cms/fields/field.ts';
import { htmlHeading } from '#src/cms/fields/heading.ts';
import { idOf, MEDIA_TYPES } from './ids.ts';
import { rowLabelOf } from './row-label.ts';
import { RICH_TEXT } from './toolbar.ts';

/** In the NuGet package. */
const HEADING_EDITOR = 'SavoyEdge.PropertyEditorUi.Heading';

export interface WantedDataType {
  id: string;
  name: string;
  editorAlias: string;
  editorUiAlias: string;
  /** Push switches between these. Any other was chosen by hand, and stays. */
  ownUiAliases?: string[];
  /** Follow the declaration. An undefined one is cleared. */
  settings: Record<string, unknown>;
  /** Set at creation, and then the administrator's to change. */
  initial?: Record<string, unknown>;
  /** Follow the declaration until someone changes them by hand. */
  preferences?: Record<string, unknown>;
  /** A data type that this property had in 0.1.0, and which stores the same. */
  replaces?: string;
  /** Options or blocks. Entries are added but never removed, since content may use them. */
  list?: { alias: 'items' | 'blocks'; entries: ListEntry[] };
}

interface ListEntry {
  /** The option, or the element type's id. */
  key: string;
  label: string;
  value: unknown;
  /** As a data type's, for one block. */
  preferences?: Record<string, unknown>;
}

/** An element type that a property allows, under its id in this Umbraco. */
export type AllowedBlock = ContentType & { key: string; thumbnail?: string };

export function dataTypeFor(
  owner: ContentType,
  { alias, editor }: Property,
  blocks: readonly AllowedBlock[],
  hasPackage = false,
): WantedDataType {
  if (isHeadingText(owner.alias, editor)) {
    const stock = setUp(editor, blocks);
    return {
      ...identityOf('heading text'),
      ...stock,
      ownUiAliases: [stock.editorUiAlias, HEADING_EDITOR],
      // An editor that the backoffice lacks would leave the text impossible to edit.
      ...(hasPackage && { editorUiAlias: HEADING_EDITOR }),
      replaces: identityOf('text').id,
    };
  }
  const name = sharedName(editor) ?? `${owner.alias}.${alias}`;
  return { ...identityOf(name), ...setUp(editor, blocks) };
}

export function isHeadingText(owner: string, { kind }: Editor): boolean {
  return owner === htmlHeading.alias && kind === 'text';
}

function identityOf(name: string): Pick<WantedDataType, 'id' | 'name'> {
  return { id: idOf('data-type', name), name: `Savoy Edge: ${name}` };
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
      return {
        ...using('RichText', 'Tiptap'),
        initial: { maxImageSize: 500, overlaySize: 'medium' },
        preferences: RICH_TEXT,
        list: blockList(blocks),
      };
    case 'blocks':
      return {
        ...using('BlockList', 'BlockList', {
          validationLimit: editor.max === undefined ? undefined : { min: 0, max: editor.max },
        }),
        initial: { useInlineEditingAsDefault: sharedName(editor) === 'heading' },
        // What is typed in a block's sidebar then reaches the page view at once.
        preferences: { useLiveEditing: true },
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
  const entries = blocks.map((block) => ({
    key: block.key,
    label: block.alias,
    value: { contentElementTypeKey: block.key },
    preferences: {
      label: rowLabelOf(block, blocks.length > 1),
      ...(block.thumbnail && { thumbnail: block.thumbnail }),
    },
  }));
  return { alias: 'blocks', entries };
}
