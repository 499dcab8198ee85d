// Umbraco writes an empty property as null, so one that is absent is not in the content type.
import * as v from 'valibot';
import { BlockListSchema, BlockSchema, type Element, type Item } from '#src/cms/answers.ts';
import { ANCHOR, type DocumentType, type ModuleType } from '#src/cms/content-types.ts';
import { propertiesOf, type ContentType, type Editor } from '#src/cms/fields/field.ts';
import { findingsOf, type Finding } from './report.ts';

const { ok, warn, fail } = findingsOf('content types');
const PUSH = 'Run `savoy-edge cms push`, which adds what is missing and names what it cannot mend.';
const DECLARE = 'Declare it in the project and deploy, or remove it from the content.';

/** What the Delivery API may give for each editor. */
const SHAPES: Record<Editor['kind'], string[]> = {
  text: ['string'],
  textarea: ['string'],
  choice: ['string', 'list'],
  toggle: ['boolean'],
  number: ['number'],
  decimal: ['number'],
  date: ['string'],
  image: ['list'],
  file: ['list'],
  links: ['list'],
  pages: ['list', 'object'],
  richText: ['object', 'string'],
  blocks: ['object'],
};

export interface Declared {
  documents: readonly DocumentType[];
  modules: readonly ModuleType[];
}

/** Compares published content with the declarations. A type that nothing uses goes unseen. */
export function checkTypes(items: readonly Item[], { documents, modules }: Declared): Finding[] {
  const problems = new Map<string, Finding>();
  const seen = new Set<string>();
  const note = (report: typeof fail, found: string, page: Item, remedy: string): void => {
    if (!problems.has(found))
      problems.set(found, report(`${found}, as on "${page.name}".`, remedy));
  };
  const compare = (element: Element, allowed: readonly ContentType[], page: Item): void => {
    const type = allowed.find(({ alias }) => alias === element.contentType);
    if (!type) return note(warn, `"${element.contentType}" is not declared`, page, DECLARE);
    seen.add(type.alias);
    for (const { alias, editor } of propertiesOf(type.fields)) {
      const value = element.properties[alias];
      const shape = Array.isArray(value) ? 'list' : typeof value;
      if (value === null) continue;
      if (value === undefined) {
        // Types that 0.1.0 pushed lack it, and their pages are whole without it.
        note(
          alias === ANCHOR ? warn : fail,
          `${type.alias} has no property "${alias}" in the CMS`,
          page,
          PUSH,
        );
      } else if (!SHAPES[editor.kind].includes(shape)) {
        const found = `${type.alias}.${alias} is declared as ${editor.kind}, but holds a ${shape}`;
        note(fail, found, page, PUSH);
      } else if (editor.kind === 'blocks') {
        const inner = editor.blocks === 'modules' ? modules : editor.blocks;
        for (const block of blocksIn(value)) compare(block, inner, page);
      }
    }
  };
  for (const item of items) compare(item, documents, item);
  if (problems.size > 0 || items.length === 0) return [...problems.values()];
  return [
    ok(`The ${seen.size} types in ${items.length} published items match their declarations.`),
  ];
}

function blocksIn(value: unknown): Element[] {
  const list = v.safeParse(BlockListSchema, value);
  return (list.success ? list.output : []).flatMap((entry) => {
    const block = v.safeParse(BlockSchema, entry);
    return block.success ? [block.output.content] : [];
  });
}
