// The second half of a comparison: the properties of the items that may have changed.
import type { Item } from '#src/cms/answers.ts';
import { PICTURE_EXPAND } from '../copy/picture-expand.ts';
import { batchesOf, IDS_PER_REQUEST, type Cms } from './cms-reader.ts';
import { bodyOf, keyOf, mediaHashOf, type Entry } from './entry.ts';
import { isForMembers, readBatches, type Batch } from './read-batches.ts';
import { filesShownBy } from './shown-files.ts';

/** What is not read by then waits for the next comparison, and holds up no purge. */
const BUDGET_MS = 10_000;
const SHAPE = `expand=${encodeURIComponent(PICTURE_EXPAND)}`;
/** The shape takes the room of some ids. */
const BATCH_SIZE = Math.max(10, Math.min(IDS_PER_REQUEST, Math.floor((2040 - SHAPE.length) / 40)));

/**
 * Marks what cannot be read as unread, and takes what is for members only out of `all`. Only one
 * round of bodies is in memory. Rejects if the CMS fails as a whole, keeping what it has read.
 */
export async function surveyBodies(
  cms: Cms,
  all: Map<string, Entry>,
  wanted: Entry[],
  keep: (item: Item, culture: string) => void,
): Promise<void> {
  for (const entry of wanted) entry.unread = true;
  const entriesOf = ({ ids, culture }: Batch): Entry[] =>
    ids.flatMap((id) => all.get(keyOf({ id, culture })) ?? []);
  await readBatches(cms, batchesFor(wanted), {
    shape: SHAPE,
    until: cms.clock.now() + BUDGET_MS,
    async onAnswer(batch, items) {
      for (const entry of entriesOf(batch)) {
        const item = items.find(({ id }) => id === entry.id);
        if (!item) {
          // Most likely it was unpublished a moment ago.
          Object.assign(entry, { problem: 'The CMS lists it, but does not give it.' });
          continue;
        }
        const mended = { unread: undefined, failures: undefined, problem: undefined };
        const body = { ...(await bodyOf(item)), mediaHash: await mediaHashOf(item) };
        keep(item, batch.culture);
        Object.assign(entry, body, mended, { copied: true, files: filesShownBy(item) });
      }
    },
    onFailure(batch, error) {
      for (const entry of entriesOf(batch)) {
        if (batch.ids.length > 1) entry.failures = (entry.failures ?? 0) + 1;
        else if (isForMembers(error)) all.delete(keyOf(entry));
        else entry.problem = error.message;
      }
    },
  });
}

/** Smaller after each failure, so that the halving goes on where time ran out. Trouble comes last. */
function batchesFor(entries: Entry[]): Batch[] {
  const sizeOf = ({ problem, failures = 0 }: Entry): number =>
    problem ? 1 : Math.ceil(BATCH_SIZE / 4 ** Math.min(failures, 3));
  return [...Map.groupBy(entries, sizeOf)]
    .sort(([a], [b]) => b - a)
    .flatMap(([size, group]) =>
      [...Map.groupBy(group, ({ culture }) => culture)].flatMap(([culture, same]) =>
        batchesOf(same, size).map((batch) => ({ culture, ids: batch.map(({ id }) => id) })),
      ),
    );
}
