// Umbraco's `fetch`, `filter`, `sort`, `skip` and `take`, on the catalogue's entries.
import { isWithin } from '#src/sites/addresses.ts';
import { parentPathOf, type Entry } from '../catalogue/entry.ts';
import { levelOf, NotInCopy } from './tree.ts';

/** Umbraco's, where a query names none. */
export const DEFAULT_TAKE = 10;

type Test = (entry: Entry) => boolean;
type Order = (a: Entry, b: Entry) => number;

export interface Lookup {
  /** The start item's key, if there is one. */
  root: string | undefined;
  /** Takes an id, or a path below the start item. */
  find: (where: string) => Entry | undefined;
}

const SELECTORS = new Map<string, (entry: Entry, target: Entry, lookup: Lookup) => boolean>([
  [
    'children',
    (entry, target, lookup) =>
      parentPathOf(entry.path) === target.path && isBelow(entry, target, lookup),
  ],
  ['descendants', isBelow],
  ['ancestors', (entry, target, lookup) => isBelow(target, entry, lookup)],
]);

/** By path, since the API may hide a parent. Only parents tell two pages of one address apart. */
function isBelow(entry: Entry, top: Entry, { find }: Lookup): boolean {
  if (entry.root !== top.root || entry.path === top.path || !isWithin(entry.path, top.path))
    return false;
  let at: Entry | undefined = top.path ? entry : undefined;
  while (at && at.path !== top.path) at = at.parentId ? find(at.parentId) : undefined;
  return !at || at.id === top.id;
}

const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** Umbraco leaves the zone off some dates, and means UTC. */
export const timeOf = (date = ''): number => Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date);

const dateOf = (entry: Entry, name: string): number =>
  timeOf(name === 'createDate' ? entry.head?.createDate : entry.updateDate);

/** `listing` is by level and then in the CMS's order, which also settles ties. */
export function runQuery(
  query: URLSearchParams,
  listing: Entry[],
  lookup: Lookup,
): { total: number; entries: Entry[] } {
  const hits = listing.filter(selectionOf(query, lookup));
  const sorts = query.getAll('sort');
  const orders = sorts.map((sort, index) => orderOf(sort, hits, sorts.slice(0, index)));
  hits.sort((a, b) => orders.reduce((result, order) => result || order(a, b), 0));
  const skip = Number(query.get('skip'));
  const take = Number(query.get('take') ?? DEFAULT_TAKE);
  if (!(skip >= 0 && take >= 0)) throw new NotInCopy('`skip` and `take` must be whole numbers.');
  return { total: take === 0 ? 0 : hits.length, entries: hits.slice(skip, skip + take) };
}

/** Which items of its culture a query lists. Throws `NotInCopy` for an option that is not stock. */
export function selectionOf(query: URLSearchParams, lookup: Lookup): Test {
  const tests = [fetchTest(query.get('fetch'), lookup), ...query.getAll('filter').map(filter)];
  return (entry) => tests.every((test) => test(entry));
}

function fetchTest(fetch: string | null, lookup: Lookup): Test {
  const { root, find } = lookup;
  if (!fetch) return (entry) => !root || (entry.root === root && entry.path !== '');
  const [, name = '', where = ''] = /^(\w+):(.*)$/s.exec(fetch) ?? [];
  const selector = SELECTORS.get(name);
  if (!selector) throw new NotInCopy(`The content copy cannot fetch "${fetch}".`);
  const target = find(where);
  return (entry) => !!target && selector(entry, target, lookup);
}

function filter(text: string): Test {
  const [, field, not, list = ''] = /^(contentType|name):(!?)(.*)$/s.exec(text) ?? [];
  const values = list.split(',').filter(Boolean);
  if (field === 'contentType') return ({ contentType }) => values.includes(contentType) === !not;
  if (field === 'name')
    return ({ name }) =>
      values.some((value) => name.toLowerCase().includes(value.toLowerCase())) === !not;
  const [, date, sign, orEqual, value] = /^(createDate|updateDate)([<>])(:?)(.*)$/.exec(text) ?? [];
  if (!date) throw new NotInCopy(`The content copy cannot filter by "${text}".`);
  const limit = timeOf(value);
  return (entry) => {
    const time = dateOf(entry, date);
    if (Number.isNaN(limit)) return true;
    return time === limit ? Boolean(orEqual) : time > limit === (sign === '>');
  };
}

function orderOf(sort: string, hits: Entry[], earlier: string[]): Order {
  const [field = '', direction = ''] = sort.split(':');
  const ascending = ascendingBy(field, hits, earlier);
  return direction.startsWith('asc') ? ascending : (a, b) => ascending(b, a);
}

function ascendingBy(field: string, hits: Entry[], earlier: string[]): Order {
  if (field === 'name') return (a, b) => collator.compare(a.name, b.name);
  if (field === 'level') return (a, b) => levelOf(a) - levelOf(b);
  if (field === 'createDate' || field === 'updateDate')
    return (a, b) => dateOf(a, field) - dateOf(b, field);
  if (field !== 'sortOrder') throw new NotInCopy(`The content copy cannot sort by "${field}".`);
  // The API never gives the number itself. Within a level the listing has the order that it makes;
  // across levels, the place among published siblings is the nearest thing.
  const byLevel = earlier.some((sort) => sort.startsWith('level:'));
  if (!byLevel && new Set(hits.map(levelOf)).size > 1)
    return (a, b) => (a.rank ?? hits.length) - (b.rank ?? hits.length);
  const places = new Map(hits.map((entry, index) => [entry, index]));
  return (a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0);
}
