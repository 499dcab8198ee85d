// Cache tags. The CMS client records them, so nobody writes one by hand.
import { isRoot, siteByRoot } from '../sites/addresses.ts';
import type { Site } from '../sites/site.ts';
import { SHARED_ROOT } from '../sites/sites.ts';
import type { Item } from './answers.ts';
import { referencesOf } from './references.ts';

/** Cloudflare's limits: developers.cloudflare.com/workers/cache/configuration */
const MAX_TAG_LENGTH = 1024;
const MAX_TAGS = 1000;
const MAX_HEADER_LENGTH = 16_000;

/** The shared root's stand-in for a site key. */
const SHARED_KEY = 'shared';

/** On every stored response, so that everything can be invalidated and still serve in an outage. */
export const ALL_TAG = 'all';

/** On every stored file and on no page, for a change to a file whose path is not known. */
export const FILES_TAG = 'files';

/** On whatever the content copy made. It may leave out an item, and so lack that item's tag. */
export const COPY_TAG = 'copy';

/** On 404s and Umbraco's redirects. Without hostnames, a page of any hotel can change them. */
export const NO_PAGE_TAG = 'no-page';

/** On a response whose fine tags did not fit. Every drop of an item or a file must include it. */
export const OVERFLOW_TAG = 'overflow';

export const siteTag = (key: string): string => `site:${key}`;
export const itemTag = (id: string): string => `item:${id.toLowerCase()}`;
export const mediaTag = (id: string): string => `media:${id.toLowerCase()}`;

/** A site's sitemap, which any of its changes drops. */
export const indexTag = (key: string): string => `index:${key}`;

/** `pathname` is canonical and includes prefix and locale. The tag covers every query of it. */
export function urlTag(site: Site, pathname: string): string {
  return printable(`url:${site.key}:${pathname}`);
}

/** By folder, which a media item keeps when its file is replaced under another name. */
export function fileTag(path: string): string {
  const folder = path.slice(0, path.lastIndexOf('/'));
  return printable(`file:${folder === '/media' ? path : folder}`);
}

/** Cloudflare drops an invalid tag silently. A shortened one only matches more. */
function printable(tag: string): string {
  return tag
    .replace(/[^\x21-\x7e]|,/g, '_')
    .slice(0, MAX_TAG_LENGTH)
    .toLowerCase();
}

/** The key in a root's `site:` tag; none for a root that is not ours. */
export function rootKey(startItem: { id: string; path: string }): string | undefined {
  return isRoot(SHARED_ROOT, startItem) ? SHARED_KEY : siteByRoot(startItem)?.key;
}

/** What one render has read. */
export class TagRecorder {
  readonly #coarse = new Set([ALL_TAG]);
  readonly #fine = new Set<string>();

  add(tag: string): void {
    (/^(item|media|file):/.test(tag) ? this.#fine : this.#coarse).add(tag);
  }

  addRoot(startItem: { id: string; path: string }): void {
    const key = rootKey(startItem);
    if (key) this.add(siteTag(key));
  }

  /** The item, and every expanded item and media file among its properties. */
  addItem(item: Item): void {
    const { pages, mediaIds, files } = referencesOf(item);
    for (const { id } of [item, ...pages]) this.add(itemTag(id));
    for (const id of mediaIds) this.add(mediaTag(id));
    for (const path of files) this.add(fileTag(path));
  }

  /** The `Cache-Tag` header. */
  header(): string {
    const tags = [...this.#coarse, ...[...this.#fine].sort()];
    const header = tags.join(',');
    // One place is left for COPY_TAG.
    const fits = tags.length < MAX_TAGS && header.length <= MAX_HEADER_LENGTH;
    return fits ? header : [...this.#coarse, OVERFLOW_TAG].join(',');
  }
}
