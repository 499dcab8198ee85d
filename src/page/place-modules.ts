// What depends on a module's place in its list: the level of its title, and the id that links reach.
import { claimId, idFor, idsOf, slugOf } from '../cms/anchors.ts';
import type { Element } from '../cms/answers.ts';
import { ANCHOR } from '../cms/content-types.ts';
import type { Heading } from '../cms/fields/index.ts';
import { problems } from '../cms/html/html.problems.ts';
import { recordNotice } from '../notices/notice.ts';
import type { PageContext } from './context.ts';
import { readModules, type Module, type ReadModule } from './module.ts';

export interface Placement {
  block: Element;
  /** Missing where the module is hidden. */
  module: ReadModule | undefined;
  anchor: string | undefined;
}

/** `item` is the id of the item that holds the blocks, where that is not the page. */
export function placeModules(
  blocks: readonly Element[],
  modules: ReadonlyMap<string, Module>,
  page: PageContext,
  { item, opensPage }: { item?: string; opensPage: boolean },
): Placement[] {
  const places: Placement[] = [];
  for (const block of blocks) {
    const opens =
      opensPage && /hero/i.test(block.contentType) && !places.some(({ module }) => module);
    const outline = { opensPage: (): boolean => opens && !choosesH1(blocks) };
    const [module] = readModules([block], modules, page, item, outline);
    places.push({ block, module, anchor: module && chosenAnchor(module, page, item) });
  }
  // Last, so that no title takes an id that an editor chose.
  return places.map((place) => ({ ...place, anchor: place.anchor ?? titleAnchor(place, page) }));
}

/** An h1 that an editor chose, at any depth, wins over a blank. */
function choosesH1(blocks: readonly Element[]): boolean {
  return JSON.stringify(blocks).includes('"html":"h1"');
}

function chosenAnchor(
  { type, id: block, props }: ReadModule,
  page: PageContext,
  item?: string,
): string | undefined {
  const typed = props[ANCHOR];
  const id = typeof typed === 'string' && idFor(typed.replace(/^#\s*/, ''));
  if (!id) return undefined;
  const used = claimId(id, idsOf(page));
  const source = { item, module: type.alias, block, field: ANCHOR, property: ANCHOR };
  if (used !== id) recordNotice(page, problems.anchorRenamed({ id, used }), source);
  return used;
}

function titleAnchor({ module }: Placement, page: PageContext): string | undefined {
  // A title of another kind has neither key.
  const title = module?.props.title as Partial<Heading> | undefined;
  // A link to the page already arrives at its h1.
  const slug = title?.text && title.tag !== 'h1' && slugOf(title.text);
  return slug ? claimId(slug, idsOf(page)) : undefined;
}
