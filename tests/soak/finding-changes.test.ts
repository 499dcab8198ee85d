// Changes that a webhook does not spell out, on the simulated clock.
import { expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { PICTURES } from './content.ts';
import { HOME, MINUTE, OCEAN, OCEAN_ID, started, warmed } from './started.ts';

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

test('with no hostnames, a rename that changes another hotel’s redirect or 404 drops it', async () => {
  const { clock, publish, read, stateOf } = await started({ cms: { hostnames: 'none' } });
  const [palace, next] = ['http://localhost/savoypalacehotel/pt', 'http://hotelnext.localhost/pt'];
  const rename = async (key, name) => {
    publish(demoId(key), { culture: 'pt-PT', name });
    await clock.advance(7000);
    expect(stateOf(demoId(key))).toBe('live');
  };
  await rename('palace/rooms', 'Nova');
  expect(await read(`${palace}/quartos`)).toBe(`301 MISS ${palace}/nova`);
  expect(await read(`${palace}/quartos/sotao`)).toMatch(/^404/);
  await rename('next/rooms', 'Outra');
  expect(await read(`${palace}/quartos`)).toBe(`301 EXPIRED ${next}/outra`);
  expect(await read(`${palace}/quartos/sotao`)).toBe(`301 EXPIRED ${next}/outra/sotao`);
});

test('a publish with no webhook is pending until it is found, and then until its repeat', async () => {
  const { world, clock, publish, stateOf } = await started();
  world.webhookDelays = [];
  const since = clock.now();
  publish(OCEAN_ID, { properties: { summary: 'Unannounced' } });
  const states = new Set();
  for (let second = 0; second < 70; second++) {
    states.add(stateOf(OCEAN_ID, since));
    await clock.advance(1000);
  }
  expect([...states]).toEqual(['pending comparison', 'pending purge', 'live']);
  expect(stateOf(demoId('never published'), since)).toBe('absent');
});

test.each([
  ['picked', PICTURES[0], [`${HOME}/spa`, HOME]],
  ['inline', PICTURES[1], [`${HOME}/spa`, HOME, OCEAN]],
])(
  'with the Media API off, a webhook with only the id of a %s picture drops it and no unrelated page',
  async (_, id, unrelated) => {
    const { world, clock, cms, read } = await started({
      cms: { mediaApi: false, payload: 'minimal' },
    });
    const file = `http://localhost${(await clock.finish(cms.media({ id }))).url}`;
    await clock.advance(20_000);
    for (const url of [file, ...unrelated]) await read(url);
    await clock.finish(cms.media({ id }));
    await clock.advance(20_000);
    expect(await read(file)).toMatch(/^200 EXPIRED/);
    for (const url of unrelated) expect(await read(url)).toMatch(/^200 HIT/);
    expect(world.engine.status().pending).toBe(0);
  },
);

test('a new page joins its list once an index that lags a minute has it', async () => {
  const { world, clock, cms, read } = await warmed({ sweeps: false, cms: { payload: 'minimal' } });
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
  const { world, clock, read } = await warmed();
  const { items, files } = world.engine.status();
  world.line.intercept = (url) => answer(url) || undefined;
  await clock.advance(3 * MINUTE);
  expect(world.engine.status()).toMatchObject({ items, files });
  expect(world.purgeCalls).toEqual([]);
  expect(await read(OCEAN)).toMatch(/^200 HIT/);
});

test('the sweep finds that every picture has been deleted', async () => {
  const { world, clock, cms } = await warmed();
  world.webhookDelays = [];
  for (const id of PICTURES) cms.deleteMedia({ id });
  await clock.advance(MINUTE);
  expect(world.engine.status().files).toBe(0);
});

test('a page’s menu title and its hiding reach every menu, although no webhook comes', async () => {
  const { clock, cms, read } = await warmed();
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
  const { clock, cms, read } = await warmed();
  const properties = { umbracoUrlName: 'Sleep Well' };
  cms.publish({ id: demoId('palace/rooms'), culture: 'en-GB', properties });
  await clock.advance(MINUTE);
  expect(await read(HOME)).toContain('/en/sleep-well"');
  expect(await read(`${HOME}/sleep-well/ocean`)).toMatch(/^200/);
  expect(await read(OCEAN)).toMatch(/^301/);
});

test('a stored redirect follows a page that visited another hotel between two comparisons', async () => {
  const { world, clock, cms } = await warmed();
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
  const { world, clock, cms, read } = await warmed();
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
