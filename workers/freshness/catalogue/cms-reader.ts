// The few requests that a comparison makes.
import * as v from 'valibot';
import { ItemSchema, type Item } from '#src/cms/answers.ts';
import { MENU_PROPERTIES, TREE_ORDER } from '#src/cms/client.ts';
import { askDelivery, type Answer, type DeliveryRequest } from '#src/cms/delivery.ts';
import { CmsError } from '#src/cms/errors.ts';
import type { Ports } from '../ports.ts';

/** IIS refuses a query string of over 2,048 bytes, and an id takes 40. */
export const IDS_PER_REQUEST = 40;

const PAGE_SIZE = 1000;
const MAX_RESULTS = 100_000;
const REQUEST_DEADLINE_MS = 10_000;
/** A Worker may wait on six connections at once, and the other lanes need theirs. */
export const AT_ONCE = 4;
export const OUTLINES = `fields=${encodeURIComponent(MENU_PROPERTIES)}`;

export type Cms = Pick<Ports, 'connection' | 'clock'>;

export function ask<Schema extends v.GenericSchema>(
  { connection, clock }: Cms,
  request: DeliveryRequest,
  schema: Schema,
): Promise<Answer<v.InferOutput<Schema>>> {
  return askDelivery(connection, request, schema, clock.deadline(REQUEST_DEADLINE_MS));
}

export async function read<Schema extends v.GenericSchema>(
  cms: Cms,
  request: DeliveryRequest,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  const answer = await ask(cms, request, schema);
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
  const sorts = TREE_ORDER.map((sort) => `sort=${sort}`);
  const query = [...(parentId ? [`fetch=children:${parentId}`] : []), ...sorts].join('&');
  return readAll(cms, { path: `/content?${query}`, culture }, ItemSchema);
}

export function batchesOf<Value>(values: Value[], size = IDS_PER_REQUEST): Value[][] {
  return Array.from({ length: Math.ceil(values.length / size) }, (_, index) =>
    values.slice(index * size, (index + 1) * size),
  );
}
