// Whether a render saw what the catalogue holds. If it did, any later change to what it shows is a
// difference that a comparison will find.
import { isWithin } from '#src/sites/addresses.ts';
import {
  CULTURES,
  entryAt,
  keyOf,
  parentPathOf,
  type Entries,
  type Entry,
} from '../catalogue/entry.ts';
import type { Listing, SeenItem, RenderReport } from './render-report.ts';

/** Umbraco's, where a query names none. */
const DEFAULT_TAKE = 10;

const SELECTORS: Record<string, (path: string, target: string) => boolean> = {
  children: (path, target) => parentPathOf(path) === target,
  descendants: (path, target) => isWithin(path, target),
  ancestors: (path, target) => isWithin(target, path),
};

export function agrees(
  { sightings, listings, vacancies }: RenderReport,
  entries: Entries,
): boolean {
  const all = [...entries.values()];
  return (
    sightings.every((sighting) => isAsSeen(sighting, entries)) &&
    listings.every((listing) => isAsListed(listing, entries, all)) &&
    vacancies.every(({ to, ...place }) => !entryAt(entries, place) && (!to || entryAt(entries, to)))
  );
}

function isAsSeen(seen: SeenItem, entries: Entries): boolean {
  const entry = entries.get(keyOf(seen));
  const { id, paths = {} } = seen;
  const same = (field: 'root' | 'name' | 'path' | 'updateDate' | 'hash' | 'menu'): boolean =>
    seen[field] === undefined || seen[field] === entry?.[field];
  return (
    (['root', 'name', 'path', 'updateDate', 'hash', 'menu'] as const).every(same) &&
    // An item that does not vary by culture names none.
    (Object.keys(paths).length === 0 ||
      CULTURES.every(
        (culture) => entries.get(keyOf({ id, culture }))?.path === paths[culture.toLowerCase()],
      ))
  );
}

/** An unranked item may be anywhere: its hotel is dropped when the index places it. */
function isAsListed(listing: Listing, entries: Entries, all: Entry[]): boolean {
  const query = new URLSearchParams(listing.query);
  const selects = selectionOf(query, listing, entries);
  if (!selects) return true;
  const listed = listing.ids
    .flatMap((id) => entries.get(keyOf({ id, culture: listing.culture })) ?? [])
    .filter(({ rank }) => rank !== undefined);
  const whole =
    !Number(query.get('skip')) && listing.total <= Number(query.get('take') ?? DEFAULT_TAKE);
  const expected = all.filter((entry) => entry.rank !== undefined && selects(entry));
  return (
    listed.every(selects) &&
    (!whole || listed.length === expected.length) &&
    isInOrder(listed, query.getAll('sort').join())
  );
}

/** Nothing for a query that the catalogue cannot answer. */
function selectionOf(
  query: URLSearchParams,
  { root, culture }: Listing,
  entries: Entries,
): ((entry: Entry) => boolean) | undefined {
  const [, name = '', where = ''] = /^(\w+):(.*)$/.exec(query.get('fetch') ?? '') ?? [];
  const selector = SELECTORS[name];
  const filters = query.getAll('filter').map((filter) => /^contentType:(!?)(.*)$/.exec(filter));
  const target = where.startsWith('/')
    ? { root, path: where.replace(/\/$/, '') }
    : entries.get(keyOf({ id: where, culture }));
  if (filters.includes(null)) return undefined;
  const passes = (entry: Entry): boolean =>
    entry.culture === culture &&
    filters.every((filter) => filter?.[2]?.split(',').includes(entry.contentType) === !filter?.[1]);
  // A query of every hotel has no selector.
  if (!query.has('fetch')) return passes;
  if (!selector || !target) return undefined;
  return (entry) =>
    entry.root === target.root &&
    entry.path !== target.path &&
    selector(entry.path, target.path) &&
    passes(entry);
}

function isInOrder(listed: Entry[], sort: string): boolean {
  if (!/^(level:asc,)?sortOrder:asc(,|$)/.test(sort)) return true;
  const lastRanks = new Map<string | undefined, number>();
  let lastLevel = 0;
  return listed.every(({ parentId, path, rank = 0 }) => {
    const level = sort.startsWith('level') ? path.split('/').length : 0;
    const follows = level >= lastLevel && rank >= (lastRanks.get(parentId) ?? 0);
    lastLevel = level;
    lastRanks.set(parentId, rank);
    return follows;
  });
}
