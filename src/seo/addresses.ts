// What a page's head and the sitemap must agree on.
import { canonicalPath } from '../sites/addresses.ts';
import type { Locale, Site } from '../sites/site.ts';

export interface Alternate {
  hreflang: string;
  href: string;
}

/** The same list on each of the pages in it, which is what makes it reciprocal. */
export function alternatesOf(site: Site, pages: { locale: Locale; url: string }[]): Alternate[] {
  const fallback = pages.find(({ locale }) => locale.code === site.defaultLocale) ?? pages[0];
  if (!fallback) return [];
  return [
    ...pages.map(({ locale, url }) => ({ hreflang: locale.culture, href: url })),
    { hreflang: 'x-default', href: fallback.url },
  ];
}

/** The original that an editor named. Nothing if that is no web address, or is the page itself. */
export function originalOf(typed: string | undefined, pageUrl: string): string | undefined {
  if (!typed) return undefined;
  const { origin, pathname } = new URL(pageUrl);
  const url = URL.parse(/^[\w-]+(\.[\w-]+)+\//.test(typed) ? `https://${typed}` : typed, origin);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  url.hash = '';
  return url.origin === origin && canonicalPath(url.pathname) === pathname ? undefined : url.href;
}
