import { gzipSync } from 'node:zlib';
import type { Stack } from '#scripts/stack.ts';
import { placeOf } from '#src/cms/routes.ts';
import { defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { withImports, type Build } from './budgets.ts';

/** For each page type, the demo page whose HTML names the most script; and the one with the most CSS of all. */
export async function heaviestPages(stack: Stack, { graph, bytesOf }: Build) {
  const heaviest = new Map<string, { type: string; url: string; bytes: number }>();
  for (const [type, url] of await demoPages(stack)) {
    const html = await (await stack.fetch(url)).text();
    const named = (pattern) => [...new Set([...html.matchAll(pattern)].map(([, found]) => found))];
    const weigh = (files, inline) =>
      files.reduce((sum, file) => sum + bytesOf(file), gzipSync(inline.join('')).length);
    const weights = {
      [type]: weigh(
        withImports(graph, named(/"\/(_astro\/[^"]+\.js)"/g)),
        named(/<script(?![^>]*json)[^>]*>(.*?)<\/script>/gs),
      ),
      css: weigh(named(/"\/(_astro\/[^"]+\.css)"/g), named(/<style[^>]*>(.*?)<\/style>/gs)),
    };
    for (const [kind, bytes] of Object.entries(weights))
      if (bytes > (heaviest.get(kind)?.bytes ?? 0)) heaviest.set(kind, { type, url, bytes });
  }
  return new Map([...heaviest.values()].map(({ url, type }) => [url, type]));
}

/** In one language: a page's translations have the same islands. */
async function demoPages(stack: Stack) {
  const { UMBRACO_API_URL, UMBRACO_API_KEY } = stack.settings;
  const hosting = { environment: 'local', port: String(stack.port) } as const;
  const pages = [];
  for (const site of SITES) {
    const locale = defaultLocaleOf(site);
    const response = await fetch(
      `${UMBRACO_API_URL}/umbraco/delivery/api/v2/content?fetch=descendants:/&take=1000`,
      {
        headers: {
          'Api-Key': UMBRACO_API_KEY,
          'Start-Item': site.root,
          'Accept-Language': locale.culture,
        },
      },
    );
    for (const item of (await response.json()).items) {
      const place = placeOf(item, locale.culture);
      if (place) pages.push([item.contentType, urlOf(site, locale, place.path, hosting)]);
    }
    pages.push(['search', urlOf(site, locale, '/search', hosting)]);
  }
  return pages;
}
