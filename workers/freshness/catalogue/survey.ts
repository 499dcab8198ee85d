// What the CMS answers now: first every outline, which is cheap, then only the bodies in doubt.
import type { Item } from '#src/cms/answers.ts';
import { CmsError } from '#src/cms/errors.ts';
import { inParallel } from '#src/in-parallel.ts';

import { AT_ONCE, batchesOf, readItems, readListed, type Cms } from './cms-reader.ts';
import { bodyOf, CULTURES, keyOf, outlineOf, parentPathOf } from './entry.ts';
import type { Entries, Entry } from './entry.ts';

/** What is not read by then waits for the next comparison, and holds up no purge. */
const BODIES_BUDGET_MS = 10_000;

export interface Survey {
  entries: Map<string, Entry>;
  /** The ids that the CMS has, but not for our sites. */
  foreign: Set<string>;
}

/** Each entry keeps its old hash. */
export async function surveyOutlines(cms: Cms, before: Entries, hinted: string[]): Promise<Survey> {
  const listings = await Promise.all(CULTURES.map((culture) => readListed(cms, culture)));
  const expected = [...before.values(), ...listings.flat().flatMap(versionsOf)];
  const survey: Survey = { entries: new Map(), foreign: new Set() };

  await Promise.all(
    CULTURES.map(async (culture, index) => {
      const items = listings[index] ?? [];
      const listed = new Set(items.map(({ id }) => id));
      // The index lags, so only a read by id can say that an item is gone, or has come.
      const ids = expected.flatMap((each) => (sameCulture(each.culture, culture) ? each.id : []));
      const unlisted = [...new Set([...ids, ...hinted])].filter((id) => !listed.has(id));
      await inParallel(batchesOf(unlisted), AT_ONCE, async (batch) => {
        items.push(...(await readItems(cms, culture, batch, 'outline')));
      });

      const entries = new Map<string, Entry>();
      for (const item of items) {
        const outline = outlineOf(item, culture);
        const { hash = '', picks = [], unread } = before.get(keyOf({ ...item, culture })) ?? {};
        if (outline) entries.set(item.id, { ...outline, hash, picks, unread });
        else survey.foreign.add(item.id);
      }
      await placeInTree(cms, culture, [...entries.values()], listed, before);
      for (const entry of entries.values()) survey.entries.set(keyOf(entry), entry);
    }),
  );
  if (survey.entries.size === 0) {
    const advice = before.size > 0 ? 'Nothing is taken as deleted.' : 'Check src/sites/sites.ts.';
    throw new CmsError('invalid', `The CMS has no content under any site’s root. ${advice}`);
  }
  return survey;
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
  const ids = new Map(entries.map(({ root, path, id }) => [root + path, id]));
  const moved = new Map<string, string[]>();
  for (const entry of entries) {
    const parentId = entry.path ? ids.get(entry.root + parentPathOf(entry.path)) : undefined;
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

/** Never rejects: what cannot be read is marked unread. Only one round of bodies is in memory. */
export async function surveyBodies(cms: Cms, entries: Entry[]): Promise<unknown> {
  const until = cms.clock.now() + BODIES_BUDGET_MS;
  let failure: unknown;
  for (const entry of entries) entry.unread = true;
  const jobs = CULTURES.flatMap((culture) =>
    batchesOf(entries.filter((entry) => entry.culture === culture)).map((batch) => ({
      culture,
      batch,
    })),
  );
  await inParallel(jobs, AT_ONCE, async ({ culture, batch }) => {
    if (cms.clock.now() > until) return;
    const ids = batch.map(({ id }) => id);
    try {
      for (const item of await readItems(cms, culture, ids, 'whole')) {
        const entry = batch.find(({ id }) => id === item.id);
        if (entry) Object.assign(entry, await bodyOf(item), { unread: undefined });
      }
    } catch (error) {
      failure = error;
    }
  });
  return failure;
}
