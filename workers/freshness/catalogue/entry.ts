import type { Item } from '#src/cms/answers.ts';
import { HOME_PAGE, pathUnderRoot } from '#src/cms/routes.ts';
import { rootKey } from '#src/cms/tags.ts';
import { canonicalPath, localeByCulture, pathOf, siteByKey } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';

export const CULTURES = [
  ...new Set(SITES.flatMap((site) => site.locales.map(({ culture }) => culture))),
];

/** As the catalogue spells it. */
export const cultureOf = (code = ''): string | undefined =>
  CULTURES.find((culture) => culture.toLowerCase() === code.toLowerCase());

export interface Place {
  /** A site's key, or the shared root's. */
  root: string;
  culture: string;
  /** Below the root, which has the empty path. */
  path: string;
}

/** What any answer says of an item, even one without its properties. */
export interface Outline extends Place {
  id: string;
  contentType: string;
  name: string;
  updateDate: string;
}

export interface Body {
  hash: string;
  /** The items of other roots that it picks. */
  picks: string[];
}

/** One published item in one culture. */
export interface Entry extends Outline, Body {
  /** The rest of what the CMS says of it, for the copy. A catalogue from 0.1.0 has none. */
  head?: Pick<Item, 'createDate' | 'route' | 'cultures'>;
  /** Its `MENU_PROPERTIES`, as JSON. A catalogue from 0.1.0 has none. */
  menu?: string;
  /** The copy holds its properties. */
  copied?: boolean;
  /** Of its pictures' own properties, such as their alt text. None where they have none. */
  mediaHash?: string;
  /** By `/media/…` path, the id of each file that it shows. */
  files?: Record<string, string>;
  parentId?: string;
  /** Its place among its siblings; none while the query index does not list it there. */
  rank?: number;
  /** Its properties could not be read, so `hash` may be out of date. */
  unread?: boolean;
  /** Its last read found new properties, and no later one has confirmed them. */
  unconfirmed?: boolean;
  /** The reads in a row that failed with it among others. */
  failures?: number;
  /** Why a read of it alone failed, while the CMS gave others. */
  problem?: string;
  /** Since when it has been unread or without a rank. */
  behindSince?: number;
}

export type Entries = ReadonlyMap<string, Entry>;

/** One file in the media library. */
export interface MediaFile {
  id: string;
  name: string;
  path?: string;
  /** Differs whenever the file or its focal point does. */
  stamp: string;
}

export type MediaFiles = ReadonlyMap<string, MediaFile>;

export const keyOf = ({ id, culture }: Pick<Outline, 'id' | 'culture'>): string =>
  `${id} ${culture}`;

export function entryAt(entries: Entries, { root, culture, path }: Place): Entry | undefined {
  for (const entry of entries.values())
    if (entry.path === path && entry.root === root && entry.culture === culture) return entry;
  return undefined;
}

export const parentPathOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

/** Nothing for an item that none of our sites can show. */
export function outlineOf(item: Item, culture: string): Outline | undefined {
  const { id, contentType, name, updateDate, route } = item;
  const root = rootKey(route.startItem);
  const site = siteByKey(root);
  const locale = site && localeByCulture(site, culture);
  if (!root || (site && !locale)) return undefined;
  const sharedPath = id === route.startItem.id ? '' : canonicalPath(route.path);
  const path = site && locale ? pathUnderRoot(item, site, locale) : sharedPath;
  return { id, culture, root, contentType, name, path, updateDate };
}

export function servedPathOf({ contentType, path }: Outline): string {
  return contentType === HOME_PAGE ? '' : path;
}

const PROBLEMS_SHOWN = 10;

/** For an operator: each item that the CMS fails to give. */
export function unreadableInWords(entries: Entries): string[] {
  const lines = [...entries.values()].flatMap(({ name, root, culture, id, problem }) =>
    problem ? `"${name}" (${root}, ${culture}, ${id}) cannot be read. ${problem}` : [],
  );
  const more = lines.length - PROBLEMS_SHOWN;
  return more > 0
    ? [...lines.slice(0, PROBLEMS_SHOWN), `${more} more items cannot be read.`]
    : lines;
}

export interface PageAddress {
  site: Site;
  pathname: string;
}

/** Nothing for shared content, which has no address. */
export function pageAddressOf(
  { root, culture }: Pick<Outline, 'root' | 'culture'>,
  path: string,
): PageAddress | undefined {
  const site = siteByKey(root);
  const locale = site && localeByCulture(site, culture);
  return site && locale && { site, pathname: pathOf(site, locale, path) };
}

/**
 * Of a picked item only the name and route count: a page that shows more of it has its tag. So a
 * text edit alters one hash alone, and an answer hashes alike however far it was expanded.
 */
export async function bodyOf(item: Item): Promise<Body> {
  const picks = new Set<string>();
  const json = JSON.stringify(item.properties, (_, value: Partial<Item> | null) => {
    if (!value?.id || !value.properties || !(value.route || 'mediaType' in value)) return value;
    if (value.route && value.route.startItem?.id !== item.route.startItem.id)
      picks.add(String(value.id).toLowerCase());
    return { ...value, updateDate: undefined, properties: undefined };
  });
  return { hash: await hashOf(json), picks: [...picks] };
}

/** Apart from `hash`, because an answer has them only where it was expanded. */
export async function mediaHashOf(item: Item): Promise<string | undefined> {
  const found: object[] = [];
  JSON.stringify(item.properties, (_, value: Partial<Item> | null) => {
    if (!value?.properties || !('mediaType' in value)) return value;
    if (Object.values(value.properties).some(Boolean)) found.push([value.id, value.properties]);
    return undefined;
  });
  return found.length > 0 ? hashOf(JSON.stringify(found)) : undefined;
}

async function hashOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest, 0, 12)));
}
