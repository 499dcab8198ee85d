// Reads items by id, so that one which the CMS cannot give costs no other.
import * as v from 'valibot';
import { ItemListSchema, ItemSchema, type Item } from '#src/cms/answers.ts';
import { CmsError } from '#src/cms/errors.ts';
import { inParallel } from '#src/in-parallel.ts';
import { AT_ONCE, batchesOf, OUTLINES, read, type Cms } from './cms-reader.ts';

const ItemsSchema = v.array(ItemSchema);

export interface Batch {
  culture: string;
  ids: string[];
}

export interface BatchReading {
  /** `expand` or `fields`, if any. */
  shape?: string;
  /** No batch is begun after this time. */
  until?: number;
  /** With those of its items that are published, whatever the index says. */
  onAnswer: (batch: Batch, items: Item[]) => Promise<void> | void;
  /** While the CMS answers other requests. A batch of several is then read in halves. */
  onFailure: (batch: Batch, error: CmsError) => void;
}

/** Rejects only if the CMS fails as a whole, and only once no read is under way. */
export async function readBatches(
  cms: Cms,
  batches: Batch[],
  { shape, until = Infinity, onAnswer, onFailure }: BatchReading,
): Promise<void> {
  const jobs = [...batches];
  const failures: unknown[] = [];
  const readOne = async (batch: Batch): Promise<void> => {
    const { culture, ids } = batch;
    const query = [...ids.map((id) => `id=${id}`), ...(shape ? [shape] : [])].join('&');
    try {
      const items = await read(cms, { path: `/content/items?${query}`, culture }, ItemsSchema);
      await onAnswer(batch, items);
    } catch (error) {
      if (!(error instanceof CmsError)) throw error;
      await read(cms, { path: `/content?take=1&${OUTLINES}`, culture }, ItemListSchema);
      // For an operator, who has no use for the shape.
      onFailure(batch, new CmsError(error.kind, error.message.replace(`&${shape}`, '')));
      if (ids.length === 1) return;
      for (const half of batchesOf(ids, Math.ceil(ids.length / 2)))
        jobs.push({ culture, ids: half });
    }
  };
  await inParallel(jobs, AT_ONCE, async (batch) => {
    if (failures.length === 0 && cms.clock.now() <= until)
      await readOne(batch).catch((error: unknown) => failures.push(error));
  });
  if (failures.length > 0) throw failures[0];
}

/** Umbraco refuses an item behind Public Access as it does a wrong key. */
export const isForMembers = ({ kind }: CmsError): boolean => kind === 'unauthorised';
