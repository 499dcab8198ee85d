// What a render saw. A change that is undone between two comparisons leaves no trace in the CMS,
// so only a page that was made meanwhile can tell of it.
import type { Item, ItemList } from '#src/cms/answers.ts';
import { MENU_PROPERTIES, NO_PROPERTIES } from '#src/cms/client.ts';
import type { Answer, DeliveryRequest } from '#src/cms/delivery.ts';
import { lacksRoot } from '#src/cms/errors.ts';
import { referencesOf } from '#src/cms/references.ts';
import { placeOf } from '#src/cms/routes.ts';
import { rootKey } from '#src/cms/tags.ts';
import { COPY_HEADER, secondsOf } from '#workers/runtime/cache-headers.ts';
import { bodyOf, outlineOf, type Outline, type Place } from '../catalogue/entry.ts';

/** Holds only as much of the item as the render was given. */
export interface SeenItem extends Omit<Outline, 'updateDate'> {
  updateDate?: string;
  hash?: string;
  menu?: string;
  /** Its path in each culture. */
  paths?: Record<string, string>;
}

export interface Vacancy extends Place {
  /** Where the CMS redirected to. */
  to?: Place;
}

export interface Listing extends Omit<Place, 'path'> {
  /** The request's query string. */
  query: string;
  total: number;
  ids: string[];
}

export interface RenderReport {
  /** The stored response's cache tags. */
  tags: string[];
  sightings: SeenItem[];
  listings: Listing[];
  /** Where it found no item. */
  vacancies: Vacancy[];
  /** How long the response is stored for. */
  keptMs?: number;
}

const BY_PATH = '/content/item';

/** Follows one render: `onRead` is the CMS client's option. */
export class RenderRecorder {
  readonly #reads = new Map<Promise<Answer<unknown>>, DeliveryRequest>();

  readonly onRead = (request: DeliveryRequest, answer: Promise<Answer<unknown>>): void => {
    this.#reads.set(answer, request);
  };

  /** Nothing for a response that is not stored, or is stored for a moment because the copy made it. */
  async report(headers: Headers): Promise<RenderReport | undefined> {
    const tags = headers.get('cache-tag')?.split(',');
    if (!tags || this.#reads.size === 0 || headers.has(COPY_HEADER)) return undefined;
    const keptMs = secondsOf(headers) * 1000;
    const report: RenderReport = { tags, keptMs, sightings: [], listings: [], vacancies: [] };
    for (const [read, request] of this.#reads) {
      const answer = await read.catch((error: unknown) =>
        lacksRoot(error) ? ({ kind: 'missing' } as const) : undefined,
      );
      if (answer) await note(report, request, answer);
    }
    return report;
  }
}

async function note(
  report: RenderReport,
  { path: target, culture = '', startItem = '' }: DeliveryRequest,
  answer: Answer<unknown>,
): Promise<void> {
  const [endpoint = '', query = ''] = target.split('?');
  const root = rootKey({ id: startItem, path: startItem }) ?? '';
  if (answer.kind !== 'found') {
    const path = endpoint.slice(BY_PATH.length).replace(/\/$/, '');
    report.vacancies.push({ root, culture, path, to: targetOf(answer, culture) });
    return;
  }
  // The client reads nothing else, and has parsed it.
  const value = answer.value as Item | ItemList;
  const items = 'items' in value ? value.items : [value];
  if ('items' in value) {
    const ids = items.map(({ id }) => id);
    report.listings.push({ root, culture, query, total: value.total, ids });
  }
  const fields = new URLSearchParams(query).get('fields');
  const asked = `${culture} ${fields}`;
  let seen = known.get(value);
  if (seen?.asked !== asked) {
    seen = { asked, sightings: await sightingsOf(items, culture, fields) };
    known.set(value, seen);
  }
  report.sightings.push(...seen.sightings);
}

/** By the parsed answer, which renders share while the CMS sends the same text. */
const known = new WeakMap<object, { asked: string; sightings: SeenItem[] }>();

async function sightingsOf(
  items: Item[],
  culture: string,
  fields: string | null,
): Promise<SeenItem[]> {
  const sightings: SeenItem[] = [];
  for (const item of items) {
    const outline = outlineOf(item, culture);
    if (!outline) continue;
    if (fields === NO_PROPERTIES || fields === MENU_PROPERTIES) {
      const menu = fields === MENU_PROPERTIES ? JSON.stringify(item.properties) : undefined;
      sightings.push({ ...outline, updateDate: undefined, menu });
      continue;
    }
    const hash = fields === null ? (await bodyOf(item)).hash : undefined;
    sightings.push({ ...outline, hash, paths: pathsOf(item) });
    for (const picked of referencesOf(item).pages) {
      const seen = outlineOf(picked, culture);
      if (seen) sightings.push(seen);
    }
  }
  return sightings;
}

/** Nothing unless the answer is a redirect to one of our sites. */
export function targetOf(answer: Answer<unknown>, culture: string): Place | undefined {
  const place = answer.kind === 'moved' ? placeOf(answer, culture) : undefined;
  return place && { root: place.site.key, culture, path: place.path };
}

function pathsOf(item: Item): Record<string, string> {
  return Object.fromEntries(
    Object.entries(item.cultures).flatMap(([culture, route]) => {
      const outline = outlineOf({ ...item, route }, culture);
      return outline ? [[culture.toLowerCase(), outline.path]] : [];
    }),
  );
}
