// The format is that of sitemaps.org, with Google's extension for languages.
import { escapeUTF8 } from 'entities';
import type { Alternate } from '#src/seo/addresses.ts';

/** After a site's prefix. A large site's sitemap is an index of numbered parts. */
export const SITEMAP_PATH = /^\/sitemap(?:-([1-9]\d?))?\.xml$/;

/** A file may have 50,000 URLs and 50 MB; with alternates, size is the nearer limit. */
export const URLS_PER_FILE = 20_000;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

export interface SitemapEntry {
  url: string;
  lastmod: string | undefined;
  alternates: Alternate[];
}

/** `base` is the site's origin and prefix. Nothing for a part that does not exist. */
export function sitemapXml(
  entries: SitemapEntry[],
  base: string,
  part?: number,
): string | undefined {
  const parts = Math.ceil(entries.length / URLS_PER_FILE);
  if (parts <= 1) return part ? undefined : urlset(entries);
  if (!part) return index(base, parts);
  if (part > parts) return undefined;
  return urlset(entries.slice((part - 1) * URLS_PER_FILE, part * URLS_PER_FILE));
}

function urlset(entries: SitemapEntry[]): string {
  const urls = entries.map(({ url, lastmod, alternates }) => {
    const links = alternates.map(
      ({ hreflang, href }) =>
        `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeUTF8(href)}"/>`,
    );
    const date = lastmod ? `<lastmod>${lastmod}</lastmod>` : '';
    return `<url><loc>${escapeUTF8(url)}</loc>${date}${links.join('')}</url>\n`;
  });
  const open = `<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">`;
  return `${DECLARATION}\n${open}\n${urls.join('')}</urlset>\n`;
}

function index(base: string, parts: number): string {
  const files = Array.from(
    { length: parts },
    (_, at) => `<sitemap><loc>${escapeUTF8(base)}/sitemap-${at + 1}.xml</loc></sitemap>\n`,
  );
  return `${DECLARATION}\n<sitemapindex ${NAMESPACE}>\n${files.join('')}</sitemapindex>\n`;
}
