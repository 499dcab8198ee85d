import type { Item } from '#src/cms/answers.ts';
import { teaserFields } from '#src/cms/content-types.ts';
import type { PageSummary } from '#src/cms/fields/pages.ts';
import type { PageContext } from '#src/page/context.ts';
import { pathOf } from '#src/sites/addresses.ts';
import { childSummaries, type Children } from '#src/load/children.ts';
import { ROOM_CATEGORIES, roomDetailPage } from '#src/content-model/documents.ts';

const ROOMS_PER_PAGE = 12;

const { roomCategory, area, maxGuests, bed, outlook } = roomDetailPage.fields;
const fields = { ...teaserFields, roomCategory, area, maxGuests, bed, outlook };

export const ROOMS: Children<typeof fields> = { contentType: roomDetailPage.alias, fields };

export type RoomCategory = (typeof ROOM_CATEGORIES)[number];

export interface RoomsList {
  rooms: PageSummary<typeof fields>[];
  /** The rooms that pass the filter, on all pages. */
  total: number;
  /** "All", which has no category, and then each category that has a room. */
  filters: { category: RoomCategory | undefined; href: string; current: boolean }[];
  pages: { number: number; href: string; current: boolean }[];
  /** The values of each query parameter that lead to a page. */
  accepts: Record<string, string[]>;
}

/** Nothing for a page out of range or a category that does not exist. */
export function roomsList(
  items: Item[],
  query: URLSearchParams,
  page: PageContext,
): RoomsList | undefined {
  const all = childSummaries(items, ROOMS, page);
  const category = ROOM_CATEGORIES.find((known) => known === query.get('category'));
  if (query.has('category') && !category) return undefined;
  // Stock Umbraco refuses filters on properties.
  const matching = all.filter((room) => !category || room.roomCategory === category);
  const number = Number(query.get('page') ?? 1);
  if (!pageNumbers(matching.length).includes(number)) return undefined;

  const href = (filter: RoomCategory | undefined, at = 1): string => {
    const search = [filter && `category=${filter}`, at > 1 && `page=${at}`]
      .filter(Boolean)
      .join('&');
    return pathOf(page.site, page.locale, page.path) + (search && `?${search}`);
  };
  const inUse = ROOM_CATEGORIES.filter((known) => all.some((room) => room.roomCategory === known));
  return {
    rooms: matching.slice((number - 1) * ROOMS_PER_PAGE, number * ROOMS_PER_PAGE),
    total: matching.length,
    filters: [undefined, ...inUse].map((filter) => ({
      category: filter,
      href: href(filter),
      current: filter === category,
    })),
    pages: pageNumbers(matching.length).map((at) => ({
      number: at,
      href: href(category, at),
      current: at === number,
    })),
    accepts: { category: [...ROOM_CATEGORIES], page: pageNumbers(all.length).map(String) },
  };
}

function pageNumbers(rooms: number): number[] {
  return Array.from(
    { length: Math.max(1, Math.ceil(rooms / ROOMS_PER_PAGE)) },
    (_, index) => index + 1,
  );
}
