import { expect, test } from 'vitest';
import { siteByKey } from '#src/sites/addresses.ts';
import { answerSitemap } from './answer-sitemap.ts';
import { URLS_PER_FILE } from './sitemap-xml.ts';

const site = siteByKey('gardens');
const route = (path) => ({ path, startItem: { id: site.root, path: 'gardens' } });
const item = (id, contentType, cultures = []) => ({
  id,
  contentType,
  name: id,
  createDate: '',
  updateDate: '2026-03-02T10:00:00.5',
  route: route(`/${id}/`),
  properties: {},
  cultures: Object.fromEntries(cultures.map((culture) => [culture, route(`/${id}/`)])),
});

/** `pages` is how many the CMS lists in each culture whose root is published. */
function sitemap(pages, { path = '/sitemap.xml', cultures = Object.keys(pages), failAt } = {}) {
  const fetch = async (address, { headers }) => {
    const { pathname, searchParams } = new URL(address);
    const total = pages[headers['Accept-Language']];
    if (total === undefined) return new Response(null, { status: 404 });
    if (pathname.endsWith('/item/')) return Response.json(item(site.root, 'siteRoot'));
    const [skip, take] = ['skip', 'take'].map((name) => Number(searchParams.get(name)));
    if (skip === failAt) return new Response(null, { status: 500 });
    const length = Math.min(take, total - skip);
    const items = Array.from({ length }, (_, at) => item(`p${skip + at}`, 'contentPage', cultures));
    return Response.json({ total, items });
  };
  const renderer = {
    connection: { url: 'http://cms.invalid', fetch },
    clientOptions: () => ({ signal: new AbortController().signal }),
    settings: { PAGE_TTL_SECONDS: 60 },
    log: () => undefined,
  };
  return answerSitemap({ site, path }, { environment: 'production', port: '' }, renderer);
}
const locations = async (response) => (await response.text()).match(/(?<=<loc>)[^<]+/g);

test('a sitemap is tagged with its site and index, and with no item', async () => {
  const response = await sitemap({ 'pt-PT': 1, 'en-GB': 1 });
  expect(response.headers.get('cache-tag').split(',')).toEqual([
    'all',
    'site:gardens',
    'index:gardens',
    'url:gardens:/gardenshotel/sitemap.xml',
  ]);
  expect(await response.text()).toContain('<lastmod>2026-03-02T10:00:00Z</lastmod>');
});

test('a site too large for one file gets an index, whose parts hold every page', async () => {
  const pages = { 'pt-PT': URLS_PER_FILE + 1 };
  expect(await locations(await sitemap(pages))).toEqual(
    [1, 2].map((part) => `https://www.savoysignature.com/gardenshotel/sitemap-${part}.xml`),
  );
  const [first, second] = await Promise.all(
    [1, 2].map(async (part) => locations(await sitemap(pages, { path: `/sitemap-${part}.xml` }))),
  );
  expect(first).toHaveLength(URLS_PER_FILE);
  expect(new Set([...first, ...second]).size).toBe(URLS_PER_FILE + 1);
  expect((await sitemap({ 'pt-PT': 1 }, { path: '/sitemap-1.xml' })).status).toBe(404);
});

test('a language that has no pages yet is left out', async () => {
  const response = await sitemap({ 'pt-PT': 2, 'en-GB': 0 }, { cultures: ['pt-PT'] });
  expect(await locations(response)).toHaveLength(2);
});

test.each([
  ['lists nothing', { 'pt-PT': 0, 'en-GB': 0 }, {}],
  ['lists nothing in a language that has pages', { 'pt-PT': 2, 'en-GB': 0 }, {}],
  ['fails part of the way', { 'pt-PT': 1500 }, { failAt: 1000 }],
])('nothing is stored when the CMS %s', async (_, pages, options) => {
  const { status, headers } = await sitemap(pages, options);
  expect([status, headers.get('cache-control')]).toEqual([503, 'no-store']);
  expect(headers.has('cloudflare-cdn-cache-control')).toBe(false);
});
