// Follows every link from the home pages, as a search engine would.
import { beforeAll, expect, test } from 'vitest';
import { WHOLE_SITES } from '#demo/content/index.ts';
import { addressOf, originOf, urlOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { readPage, readSitemap } from './page-head.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const visited = new Map();
const sitemaps = new Map();
const pages = () => [...visited.values()].filter(({ title }) => title);
const indexable = () => pages().filter(({ meta }) => !meta.robots);

beforeAll(async () => {
  const hosting = { environment: 'local', port: String(stack.port) };
  const homes = SITES.flatMap((site) =>
    site.locales.map((locale) => urlOf(site, locale, '', hosting)),
  );
  // A Map's iterator also gives the entries added on the way.
  const queue = new Map(homes.map((url) => [url, 'the start']));
  for (const [url, from] of queue) {
    const response = await stack.fetch(url);
    const body = await response.text();
    const page = response.headers.get('content-type')?.includes('html')
      ? readPage(body)
      : undefined;
    visited.set(url, { url, from, status: response.status, ...page });
    for (const href of [...(page?.hrefs ?? []), ...Object.values(page?.alternates ?? {})]) {
      const link = new URL(href, url);
      link.hash = '';
      if (addressOf(link, 'local') && !queue.has(link.href)) queue.set(link.href, url);
    }
  }
  for (const origin of new Set(SITES.map((site) => originOf(site, hosting)))) {
    const robots = await (await stack.fetch(`${origin}/robots.txt`)).text();
    for (const url of robots.match(/(?<=^Sitemap: ).*/gm))
      sitemaps.set(url, readSitemap(await (await stack.fetch(url)).text()));
  }
}, 300_000);

test('the crawl goes below the home page of every site, in each language', () => {
  const inner = pages()
    .map(({ url }) => addressOf(new URL(url), 'local'))
    .filter(({ path }) => path.split('/').length > 2);
  expect(new Set(inner.map(({ site, locale }) => site.key + locale.code)).size).toBe(
    WHOLE_SITES.flatMap(({ locales }) => locales).length,
  );
  expect(pages().some(({ url }) => url.includes('page=2'))).toBe(true);
  expect(pages().some(({ url }) => url.includes('category='))).toBe(true);
});

test('no link is broken, or even redirects', () => {
  const others = [...visited.values()].filter(({ status }) => status !== 200);
  expect(others.map(({ url, status, from }) => `${status} ${url} from ${from}`)).toEqual([]);
});

test('every hreflang is returned, and each page is among its own', () => {
  for (const { url, alternates } of indexable()) {
    expect(Object.values(alternates), url).toContain(url);
    expect(alternates, url).toHaveProperty('x-default');
    for (const other of Object.values(alternates))
      expect(visited.get(other).alternates, `${url} and ${other}`).toEqual(alternates);
  }
});

test('each site’s sitemap holds exactly its indexable pages, with their alternates', () => {
  expect(sitemaps.size).toBe(SITES.length);
  const siteOf = (url) => addressOf(new URL(url), 'local').site;
  for (const [address, entries] of sitemaps) {
    const own = indexable().filter(
      ({ url }) => !url.includes('?') && siteOf(url) === siteOf(address),
    );
    const byUrl = (list) =>
      Object.fromEntries(list.map(({ url, alternates }) => [url, alternates]));
    expect(byUrl(entries)).toEqual(byUrl(own));
    expect(entries).toHaveLength(own.length);
    for (const { lastmod } of entries) expect(lastmod).toMatch(/^\d{4}-\d\d-\d\dT[\d:]{8}Z$/);
  }
});

test('every indexable page is its own canonical, and has a description and a picture to share', () => {
  for (const { url, title, canonical, meta } of indexable()) {
    expect(canonical).toBe(url);
    expect(meta, url).toMatchObject({
      description: expect.any(String),
      // One page has a title of its own for social networks.
      'og:title': /palacehotel.*\/event(o)?s$/.test(url)
        ? expect.stringContaining('Funchal')
        : title,
      'og:url': url,
      'og:image': expect.stringMatching(/^http:.*\/media\//),
    });
  }
});
