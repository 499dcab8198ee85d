import { afterEach, expect, test, vi } from 'vitest';
import { demoContent, demoId } from '#demo/content/index.ts';
import { temporaryFolder } from '../operations/loopback.ts';
import { OTHER_HOTEL, PALACE, publishing, SUITE, SUITE_ID } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack({ stateFolder: temporaryFolder() });
const { allLive, edit, intercept, shows, status, visit } = publishing(stack);

afterEach(() => vi.restoreAllMocks());

async function englishPagesOf(prefix) {
  const { text } = await visit(`${prefix}/sitemap.xml`);
  const urls = text.match(/(?<=<loc>)[^<]+/g).map((url) => new URL(url).pathname);
  return urls.filter((path) => path.startsWith(`${prefix}/en`));
}

async function visitAll(paths) {
  const pages = new Map();
  for (const path of paths) pages.set(path, await visit(path));
  return pages;
}

test('a text edit on a room, or on a page in the menu, renders only the pages that show it', async () => {
  const before = await visitAll([...(await englishPagesOf('/savoypalacehotel')), OTHER_HOTEL]);
  expect(before.size).toBeGreaterThan(20);
  expect(before.get(`${PALACE}/contact`).text).toContain(`href="${PALACE}/events"`);
  // Every render reads its own page once, and only renders send Start-Item.
  const rendered = new Set();
  intercept(({ url, headers }) => {
    const path = url.includes('%3AhomePage') ? '' : /\/content\/item(\/[^?]+)/.exec(url)?.[1];
    if (path !== undefined && headers.has('start-item'))
      rendered.add(`${headers.get('start-item')} ${headers.get('accept-language')} ${path}`);
  });

  await edit(SUITE_ID, 'Precise words');
  await edit(demoId('savoy-palace/events'), 'Precise words');
  await allLive();
  const after = await visitAll(before.keys());

  const showing = [...after].filter(([, { text }]) => text.includes('Precise words'));
  const paths = showing.map(([path]) => path.slice(PALACE.length));
  expect(paths).toEqual(expect.arrayContaining(['/rooms', '/rooms/ocean-suite', '/events']));
  expect(paths.length).toBeLessThan(6);
  expect(rendered).toEqual(new Set(paths.map((path) => `${demoId('savoy-palace')} en-GB ${path}`)));
  // The warm-up takes a page, its parent and the home page, and not a room that has its card.
  const cold = [...after].filter(([, { cache }]) => cache !== 'HIT').map(([path]) => path);
  const related = showing.filter(([path]) => path.includes('/rooms/') && path !== SUITE);
  expect(cold).toEqual(related.map(([path]) => path));
  expect(after.get(SUITE).headers.has('x-render-report')).toBe(false);
});

test('500 webhooks at once go live in at most 10 purge calls, and other hotels stay cached', async () => {
  const { documents } = demoContent();
  const rooms = documents.filter(({ parentId }) => parentId === demoId('savoy-palace/rooms'));
  const paths = (await englishPagesOf('/savoypalacehotel')).filter((path) => /rooms\//.test(path));
  const others = [
    OTHER_HOTEL,
    `${OTHER_HOTEL}/rooms`,
    `http://hotelnext.localhost:${stack.port}/pt`,
  ];
  await visitAll([...paths, ...others]);
  const { purgeCalls } = await status();
  stack.logs.length = 0;

  const words = (at) => (at < 500 - rooms.length ? `Draft ${at}` : 'The last word');
  await Promise.all(
    Array.from({ length: 500 }, (_, at) => edit(rooms[at % rooms.length].id, words(at))),
  );
  const answered = () => stack.logs.filter((line) => /webhooks\/umbraco.*202/.test(line)).length;
  await expect.poll(answered).toBeGreaterThanOrEqual(500);
  await allLive();

  expect((await status()).purgeCalls - purgeCalls).toBeLessThanOrEqual(10);
  expect(paths).toHaveLength(rooms.length);
  for (const { text } of (await visitAll(paths)).values()) expect(text).toContain('The last word');
  for (const { cache } of (await visitAll(others)).values()) expect(cache).toBe('HIT');
});

test('the cron finds a page in the bin, of which Umbraco says nothing', async () => {
  const path = `${PALACE}/rooms/city-room`;
  expect((await visit(`${PALACE}/rooms`)).text).toContain(path);
  stack.demo.cms.trash({ id: demoId('savoy-palace/city-room') });
  await stack.cron();
  await expect.poll(async () => (await visit(path)).status).toBe(404);
  expect((await visit(`${PALACE}/rooms`)).text).not.toContain(path);
});

test('a list whose bytes stay the same still follows the room that took another’s place', async () => {
  const { cms } = stack.demo;
  const list = `${OTHER_HOTEL}/rooms`;
  const twin = { parentId: demoId('gardens/rooms'), contentType: 'roomDetailPage', name: 'Twin' };
  const first = cms.publish({ ...twin, culture: 'en-GB' });
  await shows(list, 'Twin');
  cms.trash({ id: first.id });
  const second = cms.publish({ ...twin, culture: 'en-GB' });
  await cms.webhooksAnswered();
  await allLive();
  await visit(list);

  await edit(second.id, 'The second twin');
  await shows(list, 'The second twin');
});

test('a webhook that was answered outlives a restart', async () => {
  stack.demo.cms.faults({ down: true });
  await edit(SUITE_ID, 'Across a restart');
  await stack.restart();
  expect((await status()).pending).toBeGreaterThan(0);

  stack.demo.cms.faults({});
  await expect
    .poll(async () => (await status()).changes[0].changed)
    .toContain('Ocean Suite (savoy-palace, en-GB): edited');
  await shows(SUITE, 'Across a restart');
});
