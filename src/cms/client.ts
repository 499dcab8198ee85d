import type * as v from 'valibot';
import { isRoot } from '../sites/addresses.ts';
import { SITES } from '../sites/sites.ts';
import { ItemListSchema, ItemSchema, type Item, type ItemList } from './answers.ts';
import { askDelivery, type Answer, type CmsConnection, type DeliveryRequest } from './delivery.ts';
import { CmsError } from './errors.ts';
import { NO_PAGE_TAG, siteTag, TagRecorder } from './tags.ts';

/** For all of a render's reads together. The repeated purge relies on it. */
export const CMS_DEADLINE_MS = 5000;

/** A `fields` value that matches nothing: names and routes only, and so no `item:` tags. */
export const NO_PROPERTIES = 'properties[none]';

/** What a menu reads. These give no `item:` tags either: the catalogue watches them, as it does names. */
export const MENU_PROPERTIES = 'properties[umbracoNaviHide,menuTitle]';

/**
 * By level, and siblings in their order. Cousins can have the same `sortOrder`, and Umbraco's order
 * among ties is undefined: without the date, the content copy could not repeat it.
 */
export const TREE_ORDER = ['level:asc', 'sortOrder:asc', 'createDate:asc'];

const PAGE_SIZE = 100;
const MAX_PAGES = 500;
const GUID = /^[{(]?[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}[})]?$/i;

export interface Scope {
  /** A root's GUID or segment, sent as `Start-Item`. */
  root: string;
  culture: string;
}

/** Without a root, a query covers every hotel. */
export type QueryScope = Partial<Scope> & Pick<Scope, 'culture'>;

export interface Shape {
  expand?: string;
  fields?: string;
}

export interface Query extends Shape {
  fetch?: `${'children' | 'descendants' | 'ancestors'}:${string}`;
  /** Stock Umbraco knows only contentType, name, createDate and updateDate. */
  filter?: readonly string[];
  sort?: readonly string[];
  skip?: number;
  /** Umbraco's default is 10. */
  take?: number;
  /** For a caller that shows only some of the results, and tags those itself. */
  untagged?: boolean;
}

export interface ClientOptions {
  preview?: boolean;
  /** Ends every read. By default, `CMS_DEADLINE_MS` after the client is made. */
  signal?: AbortSignal;
  /** Hears of every read, so that what a page was made from can be checked later. */
  onRead?: (request: DeliveryRequest, answer: Promise<Answer<unknown>>) => void;
}

/** Lives for one render: it repeats no read, shares one deadline, and records cache tags. */
export class CmsClient {
  readonly tags = new TagRecorder();
  readonly #connection: CmsConnection;
  readonly #preview: boolean;
  readonly #signal: AbortSignal;
  readonly #onRead: ClientOptions['onRead'];
  readonly #reads = new Map<string, Promise<Answer<unknown>>>();

  constructor(connection: CmsConnection, options: ClientOptions = {}) {
    this.#connection = connection;
    this.#preview = options.preview ?? false;
    this.#signal = options.signal ?? AbortSignal.timeout(CMS_DEADLINE_MS);
    this.#onRead = options.onRead;
  }

  /** `path` is canonical and below the root, with no language prefix; empty for the root itself. */
  async itemByPath(path: string, scope: Scope, shape: Shape = {}): Promise<Answer<Item>> {
    if (!isContentPath(path)) return { kind: 'missing' };
    const answer = await this.#read(
      `/content/item${path || '/'}${search(shape)}`,
      scope,
      ItemSchema,
    );
    if (answer.kind === 'found') this.#record([answer.value], shape);
    else if (path) this.tags.add(NO_PAGE_TAG);
    if (answer.kind === 'moved') this.tags.addRoot(answer.route.startItem);
    return answer;
  }

  /** `Start-Item` does not confine a read by id, so another root's item counts as missing. */
  async itemById(id: string, scope: Scope, shape: Shape = {}): Promise<Item | undefined> {
    if (!GUID.test(id)) return undefined;
    const answer = await this.#read(`/content/item/${id}${search(shape)}`, scope, ItemSchema);
    if (answer.kind !== 'found' || !isRoot(scope.root, answer.value.route.startItem))
      return undefined;
    // A preview answers even in a language that the item was never written in.
    const cultures = Object.keys(answer.value.cultures).map((culture) => culture.toLowerCase());
    if (cultures.length > 0 && !cultures.includes(scope.culture.toLowerCase())) return undefined;
    this.#record([answer.value], shape);
    return answer.value;
  }

  async query(scope: QueryScope, query: Query): Promise<ItemList> {
    const path = `/content${search(query)}`;
    const answer = await this.#read(path, scope, ItemListSchema);
    if (answer.kind !== 'found') {
      throw new CmsError(
        'invalid',
        `The CMS has no Delivery API at GET ${path}. Check UMBRACO_API_URL.`,
      );
    }
    if (!query.untagged) this.#record(answer.value.items, query);
    return answer.value;
  }

  /** Every result. It pages by `total`, because Umbraco drops what it cannot route from a page. */
  async queryAll(scope: QueryScope, query: Omit<Query, 'skip' | 'take'>): Promise<Item[]> {
    const page = (skip: number): Promise<ItemList> =>
      this.query(scope, { ...query, skip, take: PAGE_SIZE });
    const first = await page(0);
    const more = Math.ceil(first.total / PAGE_SIZE) - 1;
    if (more >= MAX_PAGES) {
      throw new CmsError(
        'invalid',
        `A query has ${first.total} results; the limit is ${MAX_PAGES * PAGE_SIZE}.`,
      );
    }
    const rest = await Promise.all(
      Array.from({ length: more }, (_, index) => page((index + 1) * PAGE_SIZE)),
    );
    const items = [first, ...rest].flatMap((list) => list.items);
    return [...new Map(items.map((item) => [item.id, item])).values()];
  }

  #read<Schema extends v.GenericSchema>(
    path: string,
    { root, culture }: QueryScope,
    schema: Schema,
  ): Promise<Answer<v.InferOutput<Schema>>> {
    if (root) this.tags.addRoot({ id: root, path: root });
    else for (const { key } of SITES) this.tags.add(siteTag(key));
    const key = `${root} ${culture} ${path}`;
    const request: DeliveryRequest = { path, culture, startItem: root, preview: this.#preview };
    const read = this.#reads.get(key) ?? this.#ask(request, schema);
    this.#reads.set(key, read);
    this.#onRead?.(request, read);
    return read;
  }

  #ask<Schema extends v.GenericSchema>(
    request: DeliveryRequest,
    schema: Schema,
  ): Promise<Answer<v.InferOutput<Schema>>> {
    const signal = this.#signal;
    const ask = (): Promise<Answer<v.InferOutput<Schema>>> =>
      askDelivery(this.#connection, { ...request, repeats: !this.#preview }, schema, signal);
    const { fallback } = this.#connection;
    return fallback && !this.#preview ? fallback.read({ request, schema, signal, ask }) : ask();
  }

  #record(items: Item[], { fields }: Shape): void {
    if (fields === NO_PROPERTIES || fields === MENU_PROPERTIES) return;
    for (const item of items) this.tags.addItem(item);
  }
}

/** Refuses what the CMS would read as something else: an id, another endpoint, a query. */
export function isContentPath(path: string): boolean {
  if (!/^(\/[^/?#\\]+)*$/.test(path) || /%(2f|5c|25|3f|23|[01][0-9a-f])/i.test(path)) return false;
  const segments = path.split('/').slice(1);
  if (segments.some((segment) => /^(\.|%2e)+$/i.test(segment))) return false;
  return !GUID.test(segments[0]?.replace(/%7b|%7d|%20/gi, '') ?? '');
}

function search(query: Query): string {
  const params = new URLSearchParams();
  for (const name of ['fetch', 'filter', 'sort', 'skip', 'take', 'expand', 'fields'] as const) {
    for (const value of [query[name] ?? []].flat()) params.append(name, String(value));
  }
  return params.size > 0 ? `?${params.toString()}` : '';
}
