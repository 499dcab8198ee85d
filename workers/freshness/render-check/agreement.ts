// Whether a render saw what the catalogue holds. If it did, any later change to what it shows is a
// difference that a comparison will find.
import { canonicalPath } from '#src/sites/addresses.ts';
import { CULTURES, entryAt, keyOf, type Entries, type Entry } from '../catalogue/entry.ts';
import { DEFAULT_TAKE, selectionOf } from '../copy/query.ts';
import { NotInCopy } from '../copy/tree.ts';
import type { Listing, SeenItem, RenderReport } from './render-report.ts';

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
  const selects = testOf(query, listing, entries);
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
function testOf(
  query: URLSearchParams,
  { root, culture }: Listing,
  entries: Entries,
): ((entry: Entry) => boolean) | undefined {
  const find = (where: string): Entry | undefined =>
    where.startsWith('/')
      ? entryAt(entries, { root, culture, path: canonicalPath(where) })
      : entries.get(keyOf({ id: where, culture }));
  try {
    const selects = selectionOf(query, { root: root || undefined, find });
    return (entry) => entry.culture === culture && selects(entry);
  } catch (error) {
    if (error instanceof NotInCopy) return undefined;
    throw error;
  }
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
