import { inWords, nameOf, propertiesOf, type ContentType } from '../cms/fields/field.ts';
import type { Source } from '../notices/notice.ts';
import { MODULE_TYPES } from './module-types.ts';
import { DOCUMENT_TYPES } from './page-types.ts';
import { sharedRoot, siteRoot } from './roots.ts';

const TYPES = [...MODULE_TYPES, ...DOCUMENT_TYPES, siteRoot, sharedRoot];

/** Where a notice is mended, as the backoffice names it: `Hero Slider › Slides 2 › Caption`. */
export function whereOf({ module, field = '' }: Source): string {
  const type = TYPES.find(({ alias }) => alias === module);
  let owners: readonly ContentType[] = type ? [type] : [];
  const steps = field.split('.').map((step) => {
    const [, alias = '', rest = ''] = /^(\w*)(.*)$/s.exec(step) ?? [];
    const properties = owners.flatMap(({ fields }) => propertiesOf(fields));
    const property = properties.find((each) => each.alias === alias);
    const held = property && 'blocks' in property.editor ? property.editor.blocks : [];
    owners = held === 'modules' ? [] : held;
    // Any other step may be the name of a listed page.
    const name = property ? nameOf(property) : /^[a-z]/.test(alias) ? inWords(alias) : alias;
    return name + rest.replace(/\[(\d+)\]/g, (_, index: string) => ` ${Number(index) + 1}`);
  });
  return [type?.name ?? module, ...steps].filter(Boolean).join(' › ');
}
