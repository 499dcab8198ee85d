import { expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { blocksJson, headingJson, linkJson, richTextJson } from '#src/page/story.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { readPage, readSitemap } from './page-head.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const page = async (path) => readPage(await (await stack.fetch(path)).text());
const listed = async (path) =>
  readSitemap(await (await stack.fetch(path)).text()).map(({ url }) => new URL(url).pathname);
const create = (name, properties, more = {}) =>
  stack.demo.cms.publish({
    parentId: demoId('gardens'),
    contentType: 'contentPage',
    culture: 'en-GB',
    name,
    properties,
    ...more,
  });

test('title and description are the page’s own, else made from it, else the site’s', async () => {
  const body = richTextJson(`<p>${'A walk among <b>old</b> trees. '.repeat(20)}</p>`);
  create('Own', { metaTitle: 'A title', metaDescription: 'A description', summary: 'No' });
  create('Made', { modules: blocksJson('richText', { body }) });
  create('Bare', {});
  const [own, made, bare, missing] = await Promise.all(
    ['own', 'made', 'bare', 'nothing'].map((slug) => page(`/gardenshotel/en/${slug}`)),
  );
  expect([own.title, own.meta.description]).toEqual(['A title', 'A description']);
  expect(made.title).toBe('Made | Gardens');
  expect(made.meta.description).toMatch(/^A walk among old trees\..{100,136}…$/);
  expect(bare.meta.description).toBe(missing.meta.description);
  expect(bare.meta['og:image']).toContain('/media/');
});

test('a page in one language names only that one, which is then the default', async () => {
  const path = '/savoypalacehotel/en/experiences/travelling-from-the-uk';
  const url = stack.url + path;
  expect((await page(path)).alternates).toEqual({ 'en-GB': url, 'x-default': url });
});

test('a later page of a list has no hreflang to a language whose list is shorter', async () => {
  const rooms = { parentId: demoId('saccharum/rooms'), contentType: 'roomDetailPage' };
  for (let at = 0; at < 12; at++) create(`Room ${at}`, {}, rooms);
  const url = `${stack.url}/saccharumhotel/en/rooms?page=2`;
  await expect
    .poll(() => page(`${url}&utm_source=a`))
    .toMatchObject({ canonical: url, title: expect.stringMatching(/^Page 2 \| /) });
  expect((await page(url)).alternates).toEqual({ 'en-GB': url, 'x-default': url });
});

test('hidden pages and copies of others are kept out of the sitemap, which follows a publish', async () => {
  await listed('/gardenshotel/sitemap.xml');
  create('Hidden', { noindex: true });
  create('Copy', { canonicalUrl: 'https://example.com/original' });
  const { id } = create('Listed', { canonicalUrl: '/gardenshotel/en/Listed/' });
  await expect.poll(() => listed('/gardenshotel/sitemap.xml')).toContain('/gardenshotel/en/listed');
  expect((await listed('/api/sitemap/gardens')).join()).not.toMatch(/hidden|copy/);
  expect((await page('/gardenshotel/en/hidden')).meta.robots).toBe('noindex');
  expect((await page('/gardenshotel/en/copy')).canonical).toBe('https://example.com/original');

  stack.demo.cms.publish({ id, culture: 'en-GB', properties: { noindex: true } });
  await expect
    .poll(() => listed('/gardenshotel/sitemap.xml'))
    .not.toContain('/gardenshotel/en/listed');
});

test.each(['/en/nothing', '/en/search', '/en/search?q=spa'])(
  '%s is not to be indexed',
  async (path) => {
    const { meta, canonical, alternates, things } = await page(path);
    expect([meta.robots, canonical, alternates, things]).toEqual(['noindex', undefined, {}, []]);
  },
);

test('structured data describes the hotel, a room, a restaurant and the way to them', async () => {
  const home = `${stack.url}/savoypalacehotel/en`;
  const [hotel] = (await page(home)).things;
  expect(hotel).toMatchObject({
    '@context': 'https://schema.org',
    '@type': 'Hotel',
    name: 'Savoy Palace',
    address: { addressLocality: 'Funchal' },
    starRating: { ratingValue: 5 },
    geo: { latitude: 32.644, longitude: -16.92 },
    logo: expect.stringMatching(/^http.*-logo\.svg/),
  });
  const path = (await listed('/savoypalacehotel/sitemap.xml')).find((at) =>
    at.includes('/en/rooms/'),
  );
  const [room, trail] = (await page(path)).things;
  expect(room).toMatchObject({
    '@type': 'HotelRoom',
    floorSize: { value: expect.any(Number), unitCode: 'MTK' },
    containedInPlace: { '@id': hotel['@id'] },
  });
  expect(trail['@type']).toBe('BreadcrumbList');
  expect(trail.itemListElement.map(({ position, item }) => [position, item])).toEqual([
    [1, home],
    [2, `${home}/rooms`],
    [3, stack.url + path],
  ]);
  expect((await page(`${home}/dining/meridiano`)).things[0]).toMatchObject({
    '@type': 'Restaurant',
    name: 'Meridiano',
    servesCuisine: expect.any(String),
  });
});

test('what is written for social networks changes only their tags', async () => {
  const { title, meta } = await page('/savoypalacehotel/en/events');
  expect(meta).toMatchObject({
    'og:title': 'Marry above Funchal Bay',
    'og:description': expect.stringMatching(/^Ballrooms and gardens/),
    'og:image': expect.stringMatching(/garden-1-desktop\.jpg\?share=1/),
    description: expect.stringMatching(/^From a dinner/),
  });
  expect(title).toMatch(/^Events \|/);
});

test('modules add to the structured data: one FAQ, one hotel, and nothing of a hidden one', async () => {
  const accordion = (question, isFaq, body = richTextJson('<p>Yes,</p><p>&lt;always&gt;.</p>')) =>
    blocksJson('accordion', {
      isFaq,
      items: blocksJson('accordionItem', { title: headingJson(question), body }),
    });
  const items = [
    accordion('Dogs?', true),
    accordion('Terms', false),
    accordion('Hidden?', true, null),
    accordion('Cots?', true),
    blocksJson('location', { coordinates: '32.65, -16.93' }),
    blocksJson('location', { address: 'The Boathouse\nCais 4', coordinates: '32.7, -17.1' }),
  ].flatMap(({ items }) =>
    items.map(({ content }) => ({ content: { ...content, id: undefined } })),
  );
  create('Arrival', { modules: { items } }, { contentType: 'contactPage' });
  const answer = { acceptedAnswer: { text: 'Yes, <always>.' } };
  expect((await page('/gardenshotel/en/arrival')).things).toMatchObject([
    {
      '@type': 'Hotel',
      telephone: expect.any(String),
      geo: { '@type': 'GeoCoordinates', latitude: 32.65, longitude: -16.93 },
    },
    { '@type': 'BreadcrumbList' },
    {
      '@type': 'FAQPage',
      mainEntity: [
        { name: 'Dogs?', ...answer },
        { name: 'Cots?', ...answer },
      ],
    },
    { '@type': 'Place', name: 'The Boathouse', geo: { latitude: 32.7 } },
  ]);
});

test('a page’s policy admits a player only where rich text shows one', async () => {
  const body = richTextJson('<iframe src="https://www.youtube.com/embed/aB3_dE6-gH9"></iframe>');
  create('Film', { modules: blocksJson('richText', { body }) });
  create('No film', { modules: blocksJson('richText', { body: richTextJson('<p>None.</p>') }) });
  const policyOf = async (slug) =>
    (await stack.fetch(`/gardenshotel/en/${slug}`)).headers.get('content-security-policy');
  expect(await policyOf('film')).toContain("frame-src 'self' https://www.youtube-nocookie.com");
  expect(await policyOf('no-film')).not.toContain('youtube');
});

test('an editor’s text stays text in the head', async () => {
  const text = '"></title></script><!--<script>x';
  const room = { parentId: demoId('gardens/rooms'), contentType: 'roomDetailPage' };
  create('Odd', { metaTitle: text, metaDescription: text, bed: text }, room);
  const { title, meta, things } = await page('/gardenshotel/en/rooms/odd');
  expect([title, meta.description, things[0].bed]).toEqual([text, text, text]);
});

test('the dictionary has every label, and follows an editor’s override', async () => {
  const labels = async (query) => (await stack.fetch(`/api/dictionary?${query}`)).json();
  expect(await labels('site=gardens&locale=en')).toMatchObject({
    'layout.skip': 'Skip to content',
    'search.title': 'Search',
    'search.total': expect.stringMatching(/result .* \| .* results/),
  });
  const properties = {
    labels: blocksJson('labelOverride', { labelKey: 'search.title', text: 'Find' }),
  };
  stack.demo.cms.publish({ id: demoId('gardens'), culture: 'en-GB', properties });
  await expect
    .poll(() => labels('site=gardens&locale=en'))
    .toMatchObject({ 'search.title': 'Find' });
  expect(await labels('site=gardens')).toMatchObject({ 'search.title': 'Pesquisa' });
  expect(await labels('locale=en')).toMatchObject({ 'search.title': 'Search' });
});

test.each([
  ['/api/dictionary?site=ritz', 400, /no site "ritz"/],
  ['/api/dictionary?locale=de', 400, /no locale "de"/],
  ['/api/sitemap/ritz', 404, /no site "ritz"/],
])('%s is refused with its cause', async (path, status, error) => {
  const response = await stack.fetch(path);
  expect([response.status, await response.json()]).toEqual([
    status,
    { error: expect.stringMatching(error) },
  ]);
});

test.each([
  ['near the top of its hotel', 0],
  ['that is far down a large hotel', 60],
])('hreflang leaves out a translation %s while it is noindex or redirected', async (_, others) => {
  const { cms } = stack.demo;
  const root = demoId('calheta-beach');
  const place = { parentId: root, contentType: 'contentPage', culture: 'pt-PT' };
  for (let at = 0; at < others; at++) cms.publish({ ...place, name: `Outra ${at}` });
  const { id } = cms.publish({ ...place, name: `Par ${others}` });
  cms.publish({ id, culture: 'en-GB', name: `Pair ${others}` });
  const [pt, en] = [`/pt/par-${others}`, `/en/pair-${others}`].map(
    (path) => stack.url + siteByKey('calheta-beach').prefix + path,
  );
  const names = (expected, url = en) =>
    expect.poll(async () => (await page(url)).alternates).toEqual(expected);
  const both = { 'pt-PT': pt, 'en-GB': en, 'x-default': pt };
  const alone = { 'en-GB': en, 'x-default': en };
  await names(both);

  cms.publish({ id, culture: 'pt-PT', properties: { noindex: true } });
  await names(alone);
  await names({}, pt);
  cms.publish({ id, culture: 'pt-PT', properties: { noindex: false } });
  await names(both);

  const rule = { fromPath: pt, destination: linkJson('', 'https://example.com/') };
  const redirects = blocksJson('redirectRule', rule);
  cms.publish({ id: root, culture: 'pt-PT', properties: { redirects } });
  await names(alone);
});
