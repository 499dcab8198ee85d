import type { Source } from '../notices/notice.ts';
import { MODULE_TYPES } from './module-types.ts';
import { DOCUMENT_TYPES } from './page-types.ts';
import { sharedRoot, siteRoot } from './roots.ts';

const TYPES = [...MODULE_TYPES, ...DOCUMENT_TYPES, siteRoot, sharedRoot];

/** Where a notice is mended, as the backoffice names it: `Hero Slider › Slides 2 › Caption`. */
export function whereOf({ module, field = '' }: Source): string {
  const type = TYPES.find(({ alias }) => alias === module)?.name ?? module;
  const steps = field.split('.').map((step) =>
    step
      .replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
      .replace(/^[a-z]/, (first) => first.toUpperCase())
      .replace(/\[(\d+)\]/g, (_, index: string) => ` ${Number(index) + 1}`),
  );
  return [type, ...steps].filter(Boolean).join(' › ');
}
