// Files on a CDN, in blob storage or on the CMS's own host get our `/media/…` path as an answer
// enters, so that nothing past this point needs to know where they are kept.
import { mediaPath } from './media.ts';

const ADDRESS_KEYS = new Set(['url', 'src', 'href', 'poster']);
const ADDRESS_IN_MARKUP = /(\s(?:src|href|poster)\s*=\s*)(?:"([^"]*)"|'([^']*)')/gi;
/** A CDN may also hold pages, which are left where they are. */
const FILE_NAME = /\.(?!html?$)\w+$/i;

/** Each of `bases` is an address that stands for `/media`. Any other address is left as it is. */
export function localAddress(address: string, bases: readonly string[]): string {
  const url = /^\s*(https?:)?\/\//i.test(address) && URL.parse(address, 'https://cms.invalid');
  if (!url || !FILE_NAME.test(url.pathname)) return address;
  for (const base of bases) {
    const { host, pathname } = new URL(base);
    const folder = pathname.replace(/\/*$/, '/');
    if (url.host !== host || !url.pathname.startsWith(folder)) continue;
    // The query is a signature or a size, and neither is for guests.
    const path = mediaPath(`/media/${url.pathname.slice(folder.length)}`);
    if (path) return path + url.hash;
  }
  return address;
}

/** `JSON.parse`, with the addresses of pickers, links and rich text made local. */
export function parseWithLocalMedia(json: string, bases: readonly string[] = []): unknown {
  // A reviver is slow, and most answers name none of the hosts.
  if (!bases.some((base) => json.includes(new URL(base).host))) return JSON.parse(json);
  return JSON.parse(json, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    if (ADDRESS_KEYS.has(key)) return localAddress(value, bases);
    if (key !== 'markup') return value;
    return value.replace(ADDRESS_IN_MARKUP, (whole, name: string, double?: string, single = '') => {
      const address = double ?? String(single);
      const local = localAddress(address, bases);
      return local === address ? whole : `${name}"${local}"`;
    });
  });
}
