import { mediaPath } from '#src/cms/media.ts';
import { fileTag, indexTag, siteTag, urlTag } from '#src/cms/tags.ts';
import { addressOf, defaultLocaleOf, pathOf } from '#src/sites/addresses.ts';
import type { Environment } from '#src/sites/site.ts';
import type { Drop } from './change.ts';

/** What reaches a URL, however it is spelled; nothing for one that is not ours. */
export function urlDrop(text: string, base: string, environment: Environment): Drop | undefined {
  const url = /^(\/|https?:\/\/)/i.test(text) ? URL.parse(text, base) : null;
  const address = url && addressOf(url, environment);
  if (!url || !address) return undefined;
  const file = mediaPath(url.pathname);
  if (file) return { mode: 'invalidate', tag: fileTag(file) };
  const { site, locale = defaultLocaleOf(site), path } = address;
  const sitemap = !address.locale && /^\/sitemap[^/]*\.xml$/.test(path);
  const tag = sitemap ? indexTag(site.key) : urlTag(site, pathOf(site, locale, path));
  return { mode: 'invalidate', tag, cover: siteTag(site.key) };
}
