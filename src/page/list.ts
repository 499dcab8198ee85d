// A list page's filters and paging. Stock Umbraco cannot filter on properties, so they happen here.
import type { Field } from '../cms/fields/field.ts';
import { pathOf } from '../sites/addresses.ts';
import type { PageContext } from './context.ts';

/** The name under which a list's query stands among its page's fields. */
export const LIST_ITEMS = 'listItems';

const PAGE = 'page';

/** The query parameter that asks a list for its feed, and its one value. */
export const FEED = { name: 'feed', value: 'atom' } as const;

export interface Filter<Item> {
  /** Every value that may be asked for, in the order of offer. A page that has none has no filter. */
  values: readonly string[] | ((page: PageContext) => readonly string[]);
  /** The value, or values, that an item has. */
  of(item: Item): string | readonly string[] | undefined;
  /** Begins the title of the filtered page. By default it is the value itself. */
  title?: (value: string, page: PageContext) => string;
}

export interface FeedEntry {
  id: string;
  name: string;
  href: string;
  /** A day, as `date()` gives it. */
  date: string;
  summary?: string | undefined;
}

export interface ListType<Item> {
  /** A `query()`. */
  items: Field<Item[]>;
  /** Without it, all are on one page. */
  perPage?: number;
  /** By the name of the query parameter. */
  filters?: Record<string, Filter<NoInfer<Item>>>;
  /** Gives the list an Atom feed, whose entries are the items of its first page. */
  feed?(item: NoInfer<Item>): FeedEntry;
}

export interface FilterOption {
  /** Missing for "all". */
  value: string | undefined;
  href: string;
  current: boolean;
}

export interface List<Item> {
  /** Those on this page. */
  items: Item[];
  /** Those that pass the filters, on all pages. */
  total: number;
  /** For each filter: "all", and then each value that some item has. */
  filters: Record<string, FilterOption[]>;
  pages: { number: number; href: string; current: boolean }[];
  /** The words for each filter that is in force. */
  filteredBy: string[];
  feed?: { href: string; entries: FeedEntry[] };
  /** The values of each query parameter that lead to a page. */
  accepts: Record<string, string[]>;
}

/** Nothing for a page out of range, or a value that its parameter does not have. */
export function listOf<Item>(
  { perPage, filters = {}, feed }: ListType<Item>,
  all: Item[],
  query: URLSearchParams,
  page: PageContext,
): List<Item> | undefined {
  const asked = Object.entries(filters).flatMap(([name, filter]) => {
    const values = typeof filter.values === 'function' ? filter.values(page) : filter.values;
    const value = values.find((each) => slugOf(each) === query.get(name));
    return values.length > 0 ? { name, filter, values, value } : [];
  });
  if (feed && (query.get(FEED.name) ?? FEED.value) !== FEED.value) return undefined;
  if (asked.some(({ name, value }) => query.has(name) && value === undefined)) return undefined;

  const has = (item: Item, filter: Filter<Item>, value: string | undefined): boolean =>
    value === undefined || [filter.of(item)].flat().includes(value);
  const matching = all.filter((item) =>
    asked.every(({ filter, value }) => has(item, filter, value)),
  );
  const size = perPage ?? Math.max(1, all.length);
  const numbers = pageNumbers(matching.length, size);
  const number = Number(query.get(PAGE) ?? 1);
  if (!numbers.includes(number)) return undefined;

  const hrefOf = (at: number, changed: Record<string, string | undefined> = {}): string => {
    const pairs = asked.flatMap(({ name, value }) => {
      const chosen = name in changed ? changed[name] : value;
      return chosen === undefined ? [] : `${name}=${slugOf(chosen)}`;
    });
    if (at > 1) pairs.push(`${PAGE}=${at}`);
    return (
      pathOf(page.site, page.locale, page.path) + (pairs.length > 0 ? `?${pairs.join('&')}` : '')
    );
  };
  const options = asked.map(
    ({ name, filter, values, value: current }): [string, FilterOption[]] => [
      name,
      [undefined, ...values.filter((value) => all.some((item) => has(item, filter, value)))].map(
        (value) => ({ value, href: hrefOf(1, { [name]: value }), current: value === current }),
      ),
    ],
  );
  return {
    items: matching.slice((number - 1) * size, number * size),
    total: matching.length,
    filters: Object.fromEntries(options),
    pages: numbers.map((at) => ({ number: at, href: hrefOf(at), current: at === number })),
    filteredBy: asked.flatMap(({ filter, value }) =>
      value === undefined ? [] : (filter.title?.(value, page) ?? value),
    ),
    feed: feed && {
      href: `${hrefOf(1)}${hrefOf(1).includes('?') ? '&' : '?'}${FEED.name}=${FEED.value}`,
      entries: matching.slice(0, size).map(feed),
    },
    accepts: {
      ...Object.fromEntries(asked.map(({ name, values }) => [name, values.map(slugOf)])),
      ...(feed && { [FEED.name]: [FEED.value] }),
      ...(perPage && { [PAGE]: pageNumbers(all.length, size).map(String) }),
    },
  };
}

/** A value as it is written in an address: `Rosé wine` is `rose-wine`. */
function slugOf(value: string): string {
  const plain = value.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  return plain.match(/[a-z0-9]+/g)?.join('-') ?? '';
}

function pageNumbers(count: number, size: number): number[] {
  return Array.from({ length: Math.max(1, Math.ceil(count / size)) }, (_, index) => index + 1);
}
