import { beforeAll, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { blocksJson, richTextJson } from '#src/page/story.ts';
import { readPage } from './page-head.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const PAGE = '/savoypalacehotel/en/search';

let guests = 0;
/** By default each request is a new guest's, and so within the rate limit. */
const ask = (path, ip = `2001:db8:${(++guests).toString(16)}::1`) =>
  stack.fetch(path, { headers: { 'CF-Connecting-IP': ip } });
const search = async (q, more = 'site=savoy-palace&locale=en') =>
  (await ask(`/api/search?q=${encodeURIComponent(q)}&${more}`)).json();
const paths = async (q, more) => (await search(q, more)).items.map(({ path }) => path);
const main = async (response) => /<main.*<\/main>/s.exec(await response.text())[0];

beforeAll(() => stack.cron());

test('the route answers ten results, the page of that name first', async () => {
  expect(await search('funchal')).toMatchObject({
    query: 'funchal',
    page: 1,
    pageSize: 10,
    items: { length: 10 },
  });
  const { items } = await search('MERIDIÁ');
  expect(items[0]).toEqual({
    id: demoId('savoy-palace/meridiano'),
    name: 'Meridiano',
    contentType: 'diningDetailPage',
    path: '/savoypalacehotel/en/dining/meridiano',
    excerpt: expect.stringContaining('<mark>Meridiano</mark>'),
    score: expect.any(Number),
    imageDesktop: expect.objectContaining({
      url: expect.stringMatching(/^\/media\//),
      width: 1920,
    }),
    imageMobile: expect.objectContaining({ width: 1080 }),
  });
  for (const { excerpt, name } of (await search('terrace')).items)
    expect(excerpt, name).toMatch(/<mark>terrace/i);
});

test('results can be paged, and limited to a type', async () => {
  const rooms = 'site=savoy-palace&locale=en&contentType=roomDetailPage&pageSize=2';
  const [first, second] = [await search('suite', rooms), await search('suite', `${rooms}&page=2`)];
  const items = [...first.items, ...second.items];
  expect(first.totalPages).toBe(Math.ceil(first.total / 2));
  expect(new Set(items.map(({ id }) => id)).size).toBe(4);
  expect(new Set(items.map(({ contentType }) => contentType))).toEqual(new Set(['roomDetailPage']));
});

test('a new page is found after its publish, at its new address after a rename above it, and is gone after its unpublish', async () => {
  const { cms } = stack.demo;
  const page = { contentType: 'contentPage', culture: 'en-GB' };
  const parent = cms.publish({ ...page, parentId: demoId('savoy-palace'), name: 'Birds' }).id;
  const modules = blocksJson('richText', { body: richTextJson('<p>We saw a quetzal.</p>') });
  const { id } = cms.publish({ ...page, parentId: parent, name: 'Rare', properties: { modules } });
  await expect.poll(() => paths('quetz')).toEqual(['/savoypalacehotel/en/birds/rare']);
  expect(await paths('quetz', 'site=gardens&locale=en')).toEqual([]);
  expect(await paths('quetz', 'site=savoy-palace&locale=pt')).toEqual([]);
  cms.publish({ id: parent, culture: 'en-GB', name: 'Wildlife' });
  await expect.poll(() => paths('quetz')).toEqual(['/savoypalacehotel/en/wildlife/rare']);
  cms.unpublish({ id });
  await expect.poll(() => paths('quetz')).toEqual([]);
});

test('the header leads to the results page, which shows a query as text', async () => {
  expect(readPage(await (await ask('/savoypalacehotel/en')).text()).hrefs).toContain(PAGE);
  const html = await main(await ask(`${PAGE}?q=meridiano`));
  expect(html).toContain('href="/savoypalacehotel/en/dining/meridiano"');
  expect(html).toContain('<mark>Meridiano</mark>');
  expect(await main(await ask(`${PAGE}?q=funchal`))).toContain(`${PAGE}?q=funchal&amp;page=2`);
  const odd = await (await ask(`${PAGE}?q=${encodeURIComponent('"><a href=/odd>')}`)).text();
  expect(readPage(odd).hrefs).not.toContain('/odd');
  expect(odd).toContain('We found nothing');
});

test('the route and the page say when they show a near spelling, or pages with most words', async () => {
  expect(await search('meridano')).toMatchObject({
    query: 'meridano',
    correctedQuery: 'meridiano',
  });
  expect(await search('sauna quetzalcoatl')).toMatchObject({ partial: true });
  expect(await main(await ask(`${PAGE}?q=meridano+quetzalcoatl`))).toMatch(
    /we searched for “meridiano quetzalcoatl”.*No page has every word.*<mark>Meridiano/s,
  );
  expect(await main(await ask('/savoypalacehotel/pt/search?q=masagens'))).toContain('pesquisámos');
});

test('the longest query of the shortest words stays within what the database allows', async () => {
  const words = [...'abcdefghijklmnopqrstuvwxyz0123456789'].map((letter) => `${letter}-${letter}a`);
  expect(await search(`sauna ${words.join(' ')}`)).toMatchObject({ partial: true });
});

test('a search needs no CMS once its frame is stored, and is never stored itself', async () => {
  await expect.poll(async () => (await ask(`${PAGE}?q=a`)).status).toBe(200);
  const before = readPage(await (await ask(`${PAGE}?q=zzz`)).text()).hrefs;
  stack.demo.cms.faults({ down: true });
  const response = await ask(`${PAGE}?q=zzzz`);
  stack.demo.cms.faults({});
  expect([response.status, response.headers.get('cf-cache-status')]).toEqual([200, null]);
  expect(before).toContain('/savoypalacehotel/en/spa');
  expect(readPage(await response.text()).hrefs).toEqual(before);
});

test('the route and the page share 20 searches a minute for each address', async () => {
  // The local limiter's minutes follow the clock, so one may end on the way.
  const inOneMinute = async (ip) => {
    const minute = new Date().getMinutes();
    const responses = [];
    for (let at = 0; at < 22; at++)
      responses.push(await ask(at % 7 ? '/api/search?q=zzz&locale=pt' : `${PAGE}?q=zzz`, ip));
    return minute === new Date().getMinutes() ? responses : undefined;
  };
  const responses = (await inOneMinute('192.0.2.1')) ?? (await inOneMinute('192.0.2.2'));
  expect(responses.map(({ status }) => status)).toEqual([...Array(20).fill(200), 429, 429]);
  const [route, page] = responses.slice(20);
  for (const { headers } of [route, page]) expect(headers.get('retry-after')).toBe('60');
  expect((await route.json()).message).toContain('Aguarde um minuto');
  expect(await main(page)).toMatch(/value="zzz".*Please wait a minute/s);
  expect((await ask('/api/search?q=zzz')).status).toBe(200);
});

test.each([
  ['', /q.* is missing/],
  ['q=a&site=ritz', /no site "ritz"/],
  ['q=a&locale=de', /no locale "de"/],
  ['q=a&page=0', /^page must/],
  ['q=a&pageSize=1e9', /^pageSize must/],
  [`locale=en&q=${'a'.repeat(201)}`, /up to 200/],
])('?%s is refused with its cause', async (query, error) => {
  const response = await ask(`/api/search?${query}`);
  expect([response.status, (await response.json()).error]).toEqual([
    400,
    expect.stringMatching(error),
  ]);
});
