// The first half of a comparison: every item's outline, which is cheap.
import type { Item } from '#src/cms/answers.ts';
import { CmsError } from '#src/cms/errors.ts';
import { inParallel } from '#src/in-parallel.ts';
import { AT_ONCE, batchesOf, OUTLINES, readListed, type Cms } from './cms-reader.ts';
import { CULTURES, keyOf, outlineOf, parentPathOf } from './entry.ts';
import type { Entries, Entry, Outline } from './entry.ts';
import { isForMembers, readBatches } from './read-batches.ts';

export interface Survey {
  entries: Map<string, Entry>;
  /** The ids that the CMS has, but not for our sites. */
  foreign: Set<string>;
  /** For each culture, the ids that the index lists, in its order. */
  listings: Map<string, string[]>;
}

/** Each entry keeps what was known of its body. */
export async function surveyOutlines(cms: Cms, before: Entries, hinted: string[]): Promise<Survey> {
  const listings = await Promise.all(CULTURES.map((culture) => readListed(cms, culture)));
  const expected = [...before.values(), ...listings.flat().flatMap(versionsOf)];
  const survey: Survey = { entries: new Map(), foreign: new Set(), listings: new Map() };

  await Promise.all(
    CULTURES.map(async (culture, index) => {
      const items = listings[index] ?? [];
      const listed = new Set(items.map(({ id }) => id));
      // The index lags, so only a read by id can say that an item is gone, or has come.
      const ids = expected.flatMap((each) => (sameCulture(each.culture, culture) ? each.id : []));
      const unlisted = [...new Set([...ids, ...hinted])].filter((id) => !listed.has(id));
      const entries = new Map<string, Entry>();
      const batches = batchesOf(unlisted).map((batch) => ({ culture, ids: batch }));
      await readBatches(cms, batches, {
        shape: OUTLINES,
        onAnswer: (_, found) => void items.push(...found),
        onFailure({ ids: [id = '', other] }, error) {
          const old = before.get(keyOf({ id, culture }));
          if (!old || other || isForMembers(error)) return;
          // An error is no deletion, but the copy must not show what may have gone.
          const unknown = { rank: undefined, copied: undefined, behindSince: undefined };
          entries.set(id, { ...old, ...unknown, unread: true, problem: error.message });
        },
      });

      for (const item of items) {
        const outline = outlineOf(item, culture);
        if (outline) entries.set(item.id, entryOf(outline, item, before.get(keyOf(outline))));
        else survey.foreign.add(item.id);
      }
      await placeInTree(cms, culture, [...entries.values()], listed, before);
      survey.listings.set(culture, [...listed]);
      for (const entry of entries.values()) survey.entries.set(keyOf(entry), entry);
    }),
  );
  if (survey.entries.size === 0) {
    const advice = before.size > 0 ? 'Nothing is taken as deleted.' : 'Check src/sites/sites.ts.';
    throw new CmsError('invalid', `The CMS has no content under any site’s root. ${advice}`);
  }
  return survey;
}

function entryOf(outline: Outline, item: Item, old: Partial<Entry> = {}): Entry {
  const { createDate, route, cultures } = item;
  const { hash = '', picks = [], mediaHash, files, copied } = old;
  const { unread, unconfirmed, failures, problem } = old;
  const head = { createDate, route, cultures };
  const menu = JSON.stringify(item.properties);
  const body = { hash, picks, mediaHash, files, copied };
  return { ...outline, head, menu, ...body, unread, unconfirmed, failures, problem };
}

const sameCulture = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function versionsOf({ id, cultures }: Item): { id: string; culture: string }[] {
  return Object.keys(cultures).map((culture) => ({ id, culture }));
}

/** The API names no parent and no sort order: they follow from the paths and the listing. */
async function placeInTree(
  cms: Cms,
  culture: string,
  entries: Entry[],
  listed: Set<string>,
  before: Entries,
): Promise<void> {
  const places = Map.groupBy(entries, ({ root, path }) => root + path);
  const parentsOf = ({ root, path }: Entry): Entry[] =>
    (path && places.get(root + parentPathOf(path))) || [];
  // Two siblings can have one address, and then only the index knows whose a child is.
  const twins = new Set(entries.map(parentsOf).flatMap((each) => (each.length > 1 ? each : [])));
  const told = new Map<string, string>();
  await inParallel(twins, AT_ONCE, async (twin) => {
    for (const { id } of await readListed(cms, culture, twin.id)) told.set(id, twin.id);
  });
  const moved = new Map<string, string[]>();
  for (const entry of entries) {
    const parents = parentsOf(entry);
    const named = parents.find(({ id }) => id === told.get(entry.id));
    if (parents.length > 1 && !named) listed.delete(entry.id);
    const parentId = (named ?? parents[0])?.id;
    entry.parentId = parentId;
    const old = before.get(keyOf(entry));
    const settled = !old || (old.parentId === parentId && old.rank !== undefined);
    if (!settled && parentId && listed.has(entry.id))
      moved.set(parentId, [...(moved.get(parentId) ?? []), entry.id]);
  }
  // A moved item has its new route at once, while the index still lists it under its old parent.
  await inParallel([...moved], AT_ONCE, async ([parentId, arrivals]) => {
    const children = new Set((await readListed(cms, culture, parentId)).map(({ id }) => id));
    for (const id of arrivals) if (!children.has(id)) listed.delete(id);
  });
  const counts = new Map<string | undefined, number>();
  for (const entry of entries) {
    if (!listed.has(entry.id)) continue;
    entry.rank = entry.parentId ? (counts.get(entry.parentId) ?? 0) : 0;
    counts.set(entry.parentId, entry.rank + 1);
  }
}
