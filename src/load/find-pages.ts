// The reads behind one `query()`. They run side by side, in the second round.
import type { Item } from '../cms/answers.ts';
import { NO_PROPERTIES, TREE_ORDER, type CmsClient, type Query } from '../cms/client.ts';
import { expandFor } from '../cms/content-types.ts';
import { dayOf } from '../cms/fields/date.ts';
import { propertiesOf, type Fields } from '../cms/fields/field.ts';
import type { PageQuery } from '../cms/fields/query.ts';
import { placeOf } from '../cms/routes.ts';
import { itemTag } from '../cms/tags.ts';
import { DOCUMENT_TYPES, pageTypeOf } from '../content-model/page-types.ts';
import type { PageContext } from '../page/context.ts';
import { inTreeOrder } from './tree-order.ts';

export async function findPages(
  { type, under, hotels, sort, limit }: PageQuery,
  fields: Fields,
  page: PageContext,
  cms: CmsClient,
): Promise<Item[]> {
  if (!pageTypeOf(type))
    throw new Error(`A query asks for "${type}", but no page type has that alias.`);
  const { site, locale } = page;
  // A picked parent may be in any hotel.
  const everywhere = under ? typeof under === 'object' : hotels === 'all';
  const scope = { root: everywhere ? undefined : site.root, culture: locale.culture };
  const fetch = fetchOf(under, everywhere, page);
  const aliases = new Set(
    [...propertiesOf(fields).map(({ alias }) => alias), sort?.date ?? []].flat(),
  );
  const above = under || sort ? [] : typesAbove(type);
  const [members, ancestors] = await Promise.all([
    cms.queryAll(scope, {
      fetch,
      filter: [`contentType:${type}`],
      sort: under ? ['sortOrder:asc'] : TREE_ORDER,
      fields: aliases.size > 0 ? `properties[${[...aliases].join(',')}]` : NO_PROPERTIES,
      expand: expandFor([{ alias: type, name: type, fields }], []),
      untagged: true,
    }),
    above.length > 0
      ? cms.queryAll(scope, {
          fetch,
          filter: [`contentType:${above.join(',')}`],
          sort: TREE_ORDER,
          fields: NO_PROPERTIES,
        })
      : [],
  ]);

  const hosted = new Set(page.hotels.map((hotel) => hotel.site.key));
  const served = (item: Item): boolean =>
    item.id !== page.id && hosted.has(placeOf(item, locale.culture)?.site.key ?? '');
  const ordered = sort
    ? byDate(members, sort)
    : under
      ? members
      : inTreeOrder(ancestors.length > 0 ? ancestors : members, members, locale.culture);
  const shown = ordered.filter(served).slice(0, limit);
  if (aliases.size > 0) for (const item of shown) cms.tags.addItem(item);
  // A new date on any of the others could bring it among those shown.
  if (sort?.date) for (const { id } of members) cms.tags.add(itemTag(id));
  return shown;
}

function fetchOf(
  under: PageQuery['under'],
  everywhere: boolean,
  page: PageContext,
): Query['fetch'] {
  if (!under) return everywhere ? undefined : 'descendants:/';
  if (under === 'parent')
    return `children:${page.path.slice(0, page.path.lastIndexOf('/')) || '/'}`;
  return `children:${under === 'this' ? (page.id ?? '/') : under.id}`;
}

/** The type and those that may stand above it, where there are others: their order sets its own. */
function typesAbove(type: string): string[] {
  const types = new Set([type]);
  for (const each of types)
    for (const { alias, children, allowedAtRoot } of DOCUMENT_TYPES)
      if (!allowedAtRoot && children.includes(each)) types.add(alias);
  return types.size > 1 ? [...types] : [];
}

/** Pages of one day follow the same order by when they were created. */
function byDate(items: Item[], { date, order }: NonNullable<PageQuery['sort']>): Item[] {
  const sign = order === 'newest' ? -1 : 1;
  return items
    .map((item) => {
      const day = date && dayOf(item.properties[date]);
      return { item, undated: Number(!day), key: `${day} ${item.createDate} ${item.id}` };
    })
    .sort((a, b) => a.undated - b.undated || (a.key < b.key ? -sign : sign))
    .map(({ item }) => item);
}
