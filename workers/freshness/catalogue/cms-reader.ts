// The few requests that a comparison makes.
import * as v from 'valibot';
import { ItemSchema, type Item } from '#src/cms/answers.ts';
import { NO_PROPERTIES } from '#src/cms/client.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { CmsError } from '#src/cms/errors.ts';
import type { Ports } from '../ports.ts';

/** IIS refuses a query string of over 2,048 bytes, and an id takes 40. */
export const IDS_PER_REQUEST = 40;

const PAGE_SIZE = 1000;
const MAX_RESULTS = 100_000;
const REQUEST_DEADLINE_MS = 10_000;
/** A Worker may wait on six connections at once, and the other lanes need theirs. */
export const AT_ONCE = 4;
export const OUTLINES = `fields=${encodeURIComponent(NO_PROPERTIES)}`;
const ItemsSchema = v.array(ItemSchema);

export type Cms = Pick<Ports, 'connection' | 'clock'>;

export async function read<Schema extends v.GenericSchema>(
  { connection, clock }: Cms,
  request: { path: string; culture?: string },
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  const signal = clock.deadline(REQUEST_DEADLINE_MS);
  const answer = await askDelivery(connection, request, schema, signal);
  if (answer.kind === 'found') return answer.value;
  throw new CmsError('invalid', `The CMS has no Delivery API at GET ${request.path}.`);
}

/** It pages by `total`, because Umbraco drops what it cannot route from a page. */
export async function readAll<Schema extends v.GenericSchema>(
  cms: Cms,
  { path, culture }: { path: string; culture?: string },
  item: Schema,
): Promise<v.InferOutput<Schema>[]> {
  const schema = v.object({
    total: v.pipe(v.number(), v.maxValue(MAX_RESULTS)),
    items: v.array(item),
  });
  const items: v.InferOutput<Schema>[] = [];
  for (let skip = 0, total = 1; skip < total; skip += PAGE_SIZE) {
    const page = `${path}&skip=${skip}&take=${PAGE_SIZE}&${OUTLINES}`;
    const answer = await read(cms, { path: page, culture }, schema);
    items.push(...answer.items);
    total = answer.total;
  }
  return items;
}

/** What the query index lists, siblings in their order. Names and routes are up to date. */
export function readListed(cms: Cms, culture: string, parentId?: string): Promise<Item[]> {
  const query = parentId ? `fetch=children:${parentId}` : 'sort=level:asc';
  return readAll(cms, { path: `/content?${query}&sort=sortOrder:asc`, culture }, ItemSchema);
}

/** Those that are published, whatever the index says. At most `IDS_PER_REQUEST`. */
export async function readItems(
  cms: Cms,
  culture: string,
  ids: string[],
  detail: 'outline' | 'whole',
): Promise<Item[]> {
  const query = [...ids.map((id) => `id=${id}`), ...(detail === 'outline' ? [OUTLINES] : [])];
  try {
    return await read(cms, { path: `/content/items?${query.join('&')}`, culture }, ItemsSchema);
  } catch (error) {
    if (!(error instanceof CmsError) || error.kind === 'outage') throw error;
    if (ids.length > 1) {
      // One item that is too large, malformed or for members only fails the whole request.
      const half = Math.ceil(ids.length / 2);
      const first = await readItems(cms, culture, ids.slice(0, half), detail);
      return [...first, ...(await readItems(cms, culture, ids.slice(half), detail))];
    }
    if (error.kind !== 'unauthorised') throw error;
    // It is for members only, unless the CMS now refuses everything.
    await read(cms, { path: `/content?take=1&${OUTLINES}`, culture }, v.unknown());
    return [];
  }
}

export function batchesOf<Value>(values: Value[], size = IDS_PER_REQUEST): Value[][] {
  return Array.from({ length: Math.ceil(values.length / size) }, (_, index) =>
    values.slice(index * size, (index + 1) * size),
  );
}
