// Single promises of the engine, on the simulated clock.
import { afterEach, expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { zonePurgeOf } from '#workers/freshness/queue/zone-purging.ts';
import { PICTURES } from './content.ts';
import { SETTINGS } from './pages.ts';
import { HOME, MINUTE, OCEAN, warmed } from './started.ts';
import { World } from './world.ts';

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

afterEach(() => vi.unstubAllGlobals());

test('a quiet minute costs three CMS requests, and drops nothing', async () => {
  const { world, clock, cms } = await warmed();
  const { requests } = cms.stats();
  await clock.advance(MINUTE);
  expect([cms.stats().requests - requests, world.purgeCalls]).toEqual([3, []]);
});

test.each(['refused', 'thrown', 'unanswered'])(
  'a change outlasts half an hour of %s purges and a restart',
  async (fate) => {
    const { world, clock, read, edit } = await warmed({ sweeps: false });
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
  const { world, clock, read, edit } = await warmed();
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
  const { world, clock, read, edit } = await warmed({ ports: { warmers: 3 } });
  edit('Warm words');
  do await clock.advance(100);
  while (world.engine.status().pending > 0);
  expect(world.renders).toEqual([OCEAN, `${HOME}/rooms`]);
  for (const url of [OCEAN, `${HOME}/rooms`])
    expect(await read(url)).toMatch(/^200 HIT.*Warm words/s);
});

test('an unpublished page does not come back in an outage', async () => {
  const { clock, cms, read } = await warmed();
  cms.unpublish({ id: demoId('palace/ocean') });
  await clock.advance(3000);
  cms.faults({ down: true });
  expect(await read(OCEAN)).toMatch(/^404/);
  expect(await read(`${HOME}/rooms`)).toMatch(/^200 (?!.*Ocean)/s);
});

test('after a deploy, what is stored once nothing is pending stays stored', async () => {
  const { world, clock, read } = await warmed();
  world.restart('second');
  while (world.engine.status().pending > 0) await clock.advance(500);
  await read(OCEAN);
  await clock.advance(2 * MINUTE);
  expect(await read(OCEAN)).toMatch(/^200 HIT/);
});

test('the known paths hold a renamed page’s old address, but no unpublished page', async () => {
  const { world, clock, cms } = await warmed();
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
  const { world, clock, cms } = await warmed({ ports: { purgeZone } });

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

test('a shared fact that is published in Portuguese reaches the English copy without a webhook', async () => {
  const { world, clock, cms, read } = await warmed();
  cms.faults({ dropWebhooks: true });
  cms.publish({ id: demoId('palace/ocean'), culture: 'pt-PT', properties: { area: 1234 } });
  await clock.advance(2 * MINUTE);
  cms.faults({ down: true });
  world.localCache.evict(OCEAN);
  expect(await read(OCEAN)).toMatch(/^200.*1,?234/s);
});
