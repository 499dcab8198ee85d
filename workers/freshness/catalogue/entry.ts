import type { Item } from '#src/cms/answers.ts';
import { HOME_PAGE, pathUnderRoot } from '#src/cms/routes.ts';
import { rootKey } from '#src/cms/tags.ts';
import { canonicalPath, localeByCulture, pathOf, siteByKey } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';

export const CULTURES = [
  ...new Set(SITES.flatMap((site) => site.locales.map(({ culture }) => culture))),
];

/** What any answer says of an item, even one without its properties. */
export interface Outline {
  id: string;
  culture: string;
  /** A site's key, or the shared root's. */
  root: string;
  contentType: string;
  name: string;
  /** Below the root, which has the empty path. */
  path: string;
  updateDate: string;
}

export interface Body {
  hash: string;
  /** The items of other roots that it picks. */
  picks: string[];
}

/** One published item in one culture. */
export interface Entry extends Outline, Body {
  parentId?: string;
  /** Its place among its siblings; none while the query index does not list it there. */
  rank?: number;
  /** Its properties could not be read, so `hash` may be out of date. */
  unread?: boolean;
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
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(json));
  return { hash: btoa(String.fromCharCode(...new Uint8Array(digest, 0, 12))), picks: [...picks] };
}
