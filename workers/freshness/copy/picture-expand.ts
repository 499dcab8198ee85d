import { propertiesOf, type ContentType } from '#src/cms/fields/field.ts';
import { MODULE_TYPES } from '#src/content-model/module-types.ts';
import { DOCUMENT_TYPES } from '#src/content-model/page-types.ts';

function pictureExpand(types: readonly ContentType[]): string | undefined {
  const pictures = new Set<string>();
  const nested = new Map<string, Set<ContentType>>();
  for (const { alias, editor } of types.flatMap((type) => propertiesOf(type.fields))) {
    if (editor.kind === 'image') pictures.add(alias);
    if (editor.kind !== 'blocks') continue;
    const allowed = editor.blocks === 'modules' ? MODULE_TYPES : editor.blocks;
    nested.set(alias, new Set([...(nested.get(alias) ?? []), ...allowed]));
  }
  const branches = [...nested].flatMap(([alias, allowed]) => {
    const inner = pictureExpand([...allowed]);
    return inner ? `${alias}[${inner}]` : [];
  });
  const entries = [...branches, ...pictures];
  return entries.length > 0 ? `properties[${entries.join(',')}]` : undefined;
}

/** The copy can expand a picked page from itself, but only the CMS has a picture's properties. */
export const PICTURE_EXPAND = pictureExpand(DOCUMENT_TYPES) ?? '';
