import {
  propertiesOf,
  type ContentType,
  type Editor,
  type Property,
} from '#src/cms/fields/field.ts';

export interface FieldRow extends Omit<Property, 'editor'> {
  /** How many blocks deep it is. */
  depth: number;
  editor: string;
  /** Its options, limits or blocks. */
  detail: string;
}

/** As Umbraco's backoffice names them. */
const EDITORS: Record<Editor['kind'], string> = {
  text: 'Textbox',
  textarea: 'Textarea',
  image: 'Media Picker',
  file: 'Media Picker',
  date: 'Date Picker',
  decimal: 'Decimal',
  toggle: 'Toggle',
  number: 'Numeric',
  choice: 'Dropdown',
  links: 'Multi URL Picker',
  pages: 'Content Picker',
  richText: 'Rich Text Editor',
  blocks: 'Block List',
};

/** A block list is followed by its blocks' fields, except a heading's, which are always the same. */
export function fieldRows(type: ContentType, depth = 0): FieldRow[] {
  return propertiesOf(type.fields).flatMap(({ editor, ...property }) => {
    const inner = editor.kind === 'blocks' && editor.blocks !== 'modules' ? editor.blocks : [];
    return [
      { ...property, depth, editor: EDITORS[editor.kind], detail: detailOf(editor) },
      ...inner
        .filter(({ alias }) => alias !== 'htmlHeading')
        .flatMap((block) => fieldRows(block, depth + 1)),
    ];
  });
}

function detailOf(editor: Editor): string {
  if (editor.kind === 'choice') return editor.options.join(', ');
  if (editor.kind === 'number' || editor.kind === 'decimal')
    return `${editor.min} to ${editor.max}`;
  if (editor.kind === 'toggle') return editor.default ? 'on by default' : '';
  const limit = 'max' in editor && editor.max ? [`at most ${editor.max}`] : [];
  if (editor.kind !== 'blocks') return limit.join();
  const names =
    editor.blocks === 'modules' ? ['any module'] : editor.blocks.map(({ alias }) => alias);
  return [...names, ...limit].join(', ');
}
