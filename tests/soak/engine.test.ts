// Single promises of the engine, each on the simulated clock.
import { afterEach, expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { zonePurgeOf } from '#workers/freshness/queue/zone-purging.ts';
import { PICTURES } from './content.ts';
import { SETTINGS } from './pages.ts';
import { World } from './world.ts';

const HOME = 'http://localhost/savoypalacehotel/en';
const OCEAN = `${HOME}/rooms/ocean`;
const MINUTE = 60_000;

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

afterEach(() => vi.unstubAllGlobals());

async function started(options = {}) {
  const world = await World.start(options);
  await world.clock.advance(10_000);
  const read = async (url) => {
    const response = await world.clock.finish(world.visit(url));
    return `${response.status} ${response.headers.get('cf-cache-status')} ${await response.text()}`;
  };
  for (const url of [HOME, `${HOME}/rooms`, OCEAN]) await read(url);
  world.purgeCalls.length = world.renders.length = 0;
  const edit = (summary) =>
    world.cms.publish({ id: demoId('palace/ocean'), culture: 'en-GB', properties: { summary } });
  return { world, clock: world.clock, cms: world.cms, read, edit };
}

test('a quiet minute costs three CMS requests, and drops nothing', async () => {
  const { world, clock, cms } = await started();
  const { requests } = cms.stats();
  await clock.advance(MINUTE);
  expect([cms.stats().requests - requests, world.purgeCalls]).toEqual([3, []]);
});

test.each(['refused', 'thrown', 'unanswered'])(
  'a change outlasts half an hour of %s purges and a restart',
  async (fate) => {
    const { world, clock, read, edit } = await started({ sweeps: false });
    world.purges = fate;
    edit('At last');
    await clock.advance(30 * MINUTE);
    expect(world.engine.status()).toMatchObject({ pending: 1, problems: { length: 1 } });
    expect(world.engine.recentChanges(1)[0].attempts).toBeGreaterThan(6);
    world.restart();
    world.purges = 'accepted';
    await clock.advance(MINUTE);
    expect(world.engine.status().pending).toBe(0);
    expect(await read(OCEAN)).toContain('At last');
  },
);

test('a change is not live until a render that began before it can no longer be stored', async () => {
  const { world, clock, read, edit } = await started();
  world.localCache.evict(OCEAN);
  void world.visit(OCEAN, 4900);
  await clock.advance(0);
  edit('Overtaken');
  await clock.advance(5000);
  expect(await read(OCEAN)).toMatch(/^200 HIT(?!.*Overtaken)/s);
  while (world.engine.status().pending > 0) await clock.advance(100);
  expect(await read(OCEAN)).toContain('Overtaken');
});

test('by the time that a change is live, its page and list are warm, at one render each', async () => {
  const { world, clock, read, edit } = await started({ ports: { warmers: 3 } });
  edit('Warm words');
  do await clock.advance(100);
  while (world.engine.status().pending > 0);
  expect(world.renders).toEqual([OCEAN, `${HOME}/rooms`]);
  for (const url of [OCEAN, `${HOME}/rooms`])
    expect(await read(url)).toMatch(/^200 HIT.*Warm words/s);
});

test('a new page joins its list once an index that lags a minute has it', async () => {
  const { world, clock, cms, read } = await started({ sweeps: false, cms: { payload: 'minimal' } });
  cms.faults({ indexLagMs: MINUTE });
  const room = { parentId: demoId('palace/rooms'), contentType: 'roomDetailPage', name: 'Attic' };
  cms.publish({ ...room, culture: 'en-GB' });
  await clock.advance(MINUTE - 5000);
  expect(await read(`${HOME}/rooms`)).not.toContain('Attic');
  expect(world.engine.status().pending).toBe(1);
  await clock.advance(15_000);
  expect(await read(`${HOME}/rooms`)).toContain('Attic');
});

test.each([
  [
    'an empty index',
    (url) => /(content|media)\?/.test(url) && Response.json({ total: 0, items: [] }),
  ],
  [
    'no content at all',
    (url) => Response.json(url.includes('/items?') ? [] : { total: 0, items: [] }),
  ],
  ['404 for everything', () => new Response(null, { status: 404 })],
  ['401 for everything', () => new Response(null, { status: 401 })],
])('a CMS with %s is not taken for deletions', async (_, answer) => {
  const { world, clock, read } = await started();
  const { items, files } = world.engine.status();
  world.line.intercept = (url) => answer(url) || undefined;
  await clock.advance(3 * MINUTE);
  expect(world.engine.status()).toMatchObject({ items, files });
  expect(world.purgeCalls).toEqual([]);
  expect(await read(OCEAN)).toMatch(/^200 HIT/);
});

test('the sweep finds that every picture has been deleted', async () => {
  const { world, clock, cms } = await started();
  world.webhookDelays = [];
  for (const id of PICTURES) cms.deleteMedia({ id });
  await clock.advance(MINUTE);
  expect(world.engine.status().files).toBe(0);
});

test('an unpublished page does not come back in an outage', async () => {
  const { clock, cms, read } = await started();
  cms.unpublish({ id: demoId('palace/ocean') });
  await clock.advance(3000);
  cms.faults({ down: true });
  expect(await read(OCEAN)).toMatch(/^404/);
  expect(await read(`${HOME}/rooms`)).toMatch(/^200 (?!.*Ocean)/s);
});

test('after a deploy, what is stored once nothing is pending stays stored', async () => {
  const { world, clock, read } = await started();
  world.restart('second');
  while (world.engine.status().pending > 0) await clock.advance(500);
  await read(OCEAN);
  await clock.advance(2 * MINUTE);
  expect(await read(OCEAN)).toMatch(/^200 HIT/);
});

test('the known paths hold a renamed page’s old address, but no unpublished page', async () => {
  const { world, clock, cms } = await started();
  cms.publish({ id: demoId('next/loft'), culture: 'en-GB', name: 'Attic' });
  cms.unpublish({ id: demoId('next/rooms'), culture: 'pt-PT' });
  await clock.advance(1000);
  expect(world.engine.knownPaths('hotel-next')).toEqual([
    ...['/pt', '/pt/entrada'],
    ...['/en', '/en/home', '/en/rooms', '/en/rooms/attic', '/en/rooms/loft'],
  ]);
  expect(world.engine.knownPaths('media')).toHaveLength(PICTURES.length);
  const withoutMediaApi = await World.start({ cms: { mediaApi: false } });
  expect(withoutMediaApi.engine.knownPaths('media')).toHaveLength(PICTURES.length);
});

test('the log keeps the last 200 changes', async () => {
  const { world, clock } = await started({ sweeps: false });
  for (let change = 0; change < 210; change++) {
    const drops = [{ mode: 'invalidate', tag: 'all' }];
    await clock.finish(world.engine.purge([{ what: 'purged', name: 'Everything', drops }]));
    await clock.advance(30_000);
  }
  expect(world.engine.recentChanges(1000)).toHaveLength(200);
});

test('a replaced picture’s source is purged from the zone by URL, until the zone agrees', async () => {
  const answers = [
    Response.json({ success: false, errors: [{ code: 1134, message: 'Slow down.' }] }),
    new Response('Bad gateway', { status: 502 }),
    Response.json({ success: true, errors: [] }),
  ];
  const zoneApi = vi.fn(async () => answers.shift());
  vi.stubGlobal('fetch', zoneApi);
  const zone = { CLOUDFLARE_API_URL: 'http://127.0.0.1/v4', CLOUDFLARE_ZONE_ID: 'zone' };
  expect(zonePurgeOf({ ...SETTINGS, ...zone })).toBeUndefined();
  const purgeZone = zonePurgeOf({ ...SETTINGS, ...zone, CLOUDFLARE_API_TOKEN: 'token' });
  const { world, clock, cms } = await started({ ports: { purgeZone } });

  const { url } = await clock.finish(cms.media({ id: PICTURES[0] }));
  await clock.advance(400);
  expect(world.engine.status().problems).toEqual(['The zone refused the purge (200). Slow down.']);
  await clock.advance(MINUTE);

  expect(zoneApi).toHaveBeenCalledTimes(3);
  expect(zoneApi).toHaveBeenLastCalledWith(
    'http://127.0.0.1/v4/zones/zone/purge_cache',
    expect.objectContaining({
      headers: expect.objectContaining({ Authorization: 'Bearer token' }),
      body: JSON.stringify({ files: [SETTINGS.UMBRACO_API_URL + url] }),
    }),
  );
  expect(world.engine.status()).toMatchObject({ pending: 0, problems: [] });
});

test('a page’s menu title and its hiding reach every menu, although no webhook comes', async () => {
  const { clock, cms, read } = await started();
  cms.faults({ dropWebhooks: true });
  const set = async (culture, properties) => {
    cms.publish({ id: demoId('palace/rooms'), culture, properties });
    await clock.advance(2 * MINUTE);
    return /<header.*?<\/header>/s.exec(await read(HOME))[0];
  };
  expect(await set('en-GB', { menuTitle: 'Sleep <here>' })).toContain('Sleep &lt;here&gt;');
  expect(await set('pt-PT', { umbracoNaviHide: true })).not.toContain('/en/rooms');
  expect(await read(`${HOME}/rooms`)).toMatch(/^200/);
});

test('a page’s own slug moves it and the pages below it, and the old address redirects', async () => {
  const { clock, cms, read } = await started();
  const properties = { umbracoUrlName: 'Sleep Well' };
  cms.publish({ id: demoId('palace/rooms'), culture: 'en-GB', properties });
  await clock.advance(MINUTE);
  expect(await read(HOME)).toContain('/en/sleep-well"');
  expect(await read(`${HOME}/sleep-well/ocean`)).toMatch(/^200/);
  expect(await read(OCEAN)).toMatch(/^301/);
});

test('a shared fact that is published in Portuguese reaches the English copy without a webhook', async () => {
  const { world, clock, cms, read } = await started();
  cms.faults({ dropWebhooks: true });
  cms.publish({ id: demoId('palace/ocean'), culture: 'pt-PT', properties: { area: 1234 } });
  await clock.advance(2 * MINUTE);
  cms.faults({ down: true });
  world.localCache.evict(OCEAN);
  expect(await read(OCEAN)).toMatch(/^200.*1,?234/s);
});

test('a stored redirect follows a page that visited another hotel between two comparisons', async () => {
  const { world, clock, cms } = await started();
  const leadsTo = async () => (await clock.finish(world.visit(OCEAN))).headers.get('location');
  const moveTo = (parent) => cms.move({ id: demoId('palace/ocean'), parentId: demoId(parent) });
  cms.publish({ id: demoId('palace/ocean'), culture: 'en-GB', name: 'Atlantic' });
  await clock.advance(20_000);
  world.webhookDelays = [];
  moveTo('next/rooms');
  expect(await leadsTo()).toBe('http://hotelnext.localhost/en/rooms/atlantic');
  // Back in its old place, so that nothing is left for a comparison to find.
  moveTo('palace/rooms');
  cms.sort({ ids: [demoId('palace/ocean')] });
  await clock.advance(2 * MINUTE);
  expect(await leadsTo()).toBe(`${HOME}/rooms/atlantic`);
});

test('a stored 404 ends when a page takes its address and leaves it between two comparisons', async () => {
  const { world, clock, cms, read } = await started();
  const rename = (key, name) => cms.publish({ id: demoId(key), culture: 'en-GB', name });
  cms.trash({ id: demoId('palace/ocean') });
  await clock.advance(2 * MINUTE);
  expect(await read(OCEAN)).toMatch(/^404/);
  world.webhookDelays = [];
  rename('palace/garden', 'Ocean');
  rename('palace/garden', 'Garden');
  expect(await read(OCEAN)).toMatch(/^404 HIT/);
  await clock.advance(2 * MINUTE);
  expect(await read(OCEAN)).toMatch(/^301/);
});
