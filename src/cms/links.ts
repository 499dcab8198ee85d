import { originOf, pathOf, type Hosting } from '../sites/addresses.ts';
import type { Locale, Site } from '../sites/site.ts';
import { mediaPath } from './media.ts';
import { placeOf, type Destination, type Place } from './routes.ts';

/** The page that a link is written on. */
export interface LinkBase {
  site: Site;
  locale: Locale;
  hosting: Hosting;
}

/** Relative on the page's own host, absolute on another. */
export function hrefOf({ site, locale, path }: Place, base: LinkBase): string {
  const origin = originOf(site, base.hosting);
  return (origin === originOf(base.site, base.hosting) ? '' : origin) + pathOf(site, locale, path);
}

/** `suffix` is the query or anchor that the editor added. */
export function contentHref(
  destination: Destination,
  base: LinkBase,
  { suffix, culture }: { suffix?: string | null; culture?: string | null } = {},
): string | undefined {
  const place = placeOf(destination, culture ?? base.locale.culture);
  if (!place) return undefined;
  if (!suffix) return hrefOf(place, base);
  return hrefOf(place, base) + (/^[?#]/.test(suffix) ? suffix : `?${suffix}`);
}

/** A link to a file in the CMS, through our own `/media`. */
export function mediaHref(url: string): string | undefined {
  const path = mediaPath(url);
  return path && path + (/#.*/.exec(url)?.[0] ?? '');
}

const SAFE_PROTOCOLS = new Set(['http:', 'https:', 'mailto:', 'tel:']);

/** An address that an editor typed. Umbraco checks no scheme, so `javascript:` can arrive. */
export function typedHref(url: string): string | undefined {
  const href = url.trim();
  const parsed = href ? URL.parse(href, 'https://relative.invalid') : null;
  return parsed && SAFE_PROTOCOLS.has(parsed.protocol) ? href : undefined;
}
