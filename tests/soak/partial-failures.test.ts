// One item, or search, fails while the rest works, on the simulated clock.
import { expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { PALACE } from './content.ts';
import { CARE_ID, HOME, MINUTE, NEXT_HOME, OCEAN_ID, SITEMAP, started } from './started.ts';

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

test.each(['fails', 'hangs'] as const)(
  'a room that %s is named and never called live, and holds up nothing else',
  async (fate) => {
    const { world, clock, line, read, publish, stateOf } = await started();
    const garden = demoId('palace/garden');
    for (const url of [NEXT_HOME, SITEMAP, `${HOME}/rooms/garden`]) await read(url);
    line.broken.set(garden, fate);
    publish(garden, { properties: { summary: 'Held back' } });
    await clock.advance(3 * MINUTE);
    publish(CARE_ID, { name: 'Cures' });
    await clock.advance(30_000);

    for (const url of [NEXT_HOME, SITEMAP]) expect(await read(url)).toContain('/spa/cures');
    expect(await read(`${HOME}/rooms/garden`)).toMatch(/^200 copy.*About Garden/s);
    expect([stateOf(CARE_ID), stateOf(garden)]).toEqual(['live', 'held item']);
    expect(world.engine.recentChanges(2).map(({ state }) => state)).toEqual([
      'live',
      expect.stringMatching(/^held/),
    ]);
    expect(world.engine.status()).toMatchObject({
      pending: 1,
      problems: [
        expect.stringContaining('Jardim'),
        expect.stringContaining(`"Garden" (savoy-palace, en-GB, ${garden})`),
      ],
    });

    line.broken.clear();
    while (stateOf(garden) !== 'live') await clock.advance(500);
    expect(await read(`${HOME}/rooms/garden`)).toContain('Held back');
    expect(world.engine.status()).toMatchObject({ pending: 0, problems: [] });
  },
);

test.each([
  ['it fails', (line) => line.broken.set(OCEAN_ID, 'fails')],
  [
    'the CMS fails just before giving it',
    (line) => {
      line.intercept = (url) => {
        if (url.includes('expand=')) line.faults = { down: true };
        return line.faults.down ? new Response(null, { status: 503 }) : undefined;
      };
    },
  ],
])(
  'once a new room is live, no list or card from the copy lacks it, though %s',
  async (_, fail) => {
    const { world, clock, cms, line, read, publish, stateOf } = await started();
    const pages = [`${HOME}/rooms`, NEXT_HOME];
    cms.unpublish({ id: OCEAN_ID, culture: 'en-GB' });
    await clock.advance(20_000);
    fail(line);
    publish(OCEAN_ID, {});
    await clock.advance(20_000);
    line.faults = { down: true };
    for (const url of pages) expect(await read(url)).toMatch(/^200 copy(?!.*About Ocean)/s);

    line.faults = {};
    line.intercept = () => undefined;
    line.broken.clear();
    void world.engine.sweep();
    while (stateOf(OCEAN_ID) !== 'live') await clock.advance(100);
    for (const url of pages) expect(await read(url)).toContain('About Ocean');
  },
);

test.each([
  ['its own', demoId('palace/massage'), 'termas/cuidados/massagem'],
  ['its root’s', demoId(PALACE), 'quartos'],
])('a page is served in an outage while the copy lacks %s new translation', async (_, id, path) => {
  const { clock, cms, line, read, publish } = await started();
  if (id === demoId(PALACE)) cms.unpublish({ id, culture: 'en-GB' });
  await clock.advance(20_000);
  line.broken.set(id, 'fails');
  publish(id, { name: 'In English' });
  await clock.advance(20_000);
  line.faults = { down: true };
  expect(await read(`http://localhost/savoypalacehotel/pt/${path}`)).toMatch(/^200 copy/);
});

test('properties that were read while a picked page was briefly away are read again', async () => {
  const { world, clock, cms, line, read, publish } = await started();
  const loft = { id: demoId('next/loft'), culture: 'en-GB' };
  // Between the comparison's two halves, and with no webhook.
  line.intercept = (url) => {
    if (!url.includes('expand=')) return;
    line.intercept = () => undefined;
    world.webhookDelays = [];
    cms.unpublish(loft);
    clock.setTimeout(() => cms.publish(loft), 100);
  };
  publish(demoId('palace/home'), { properties: { summary: 'Edited' } });
  await clock.advance(2 * MINUTE);
  line.faults = { down: true };
  expect(await read(HOME)).toMatch(/^200 copy.*About Loft/s);
});

test('while search fails, changes go live and the sitemap follows', async () => {
  const { world, clock, read, publish, stateOf } = await started();
  await read(SITEMAP);
  world.searchFails = true;
  publish(OCEAN_ID, { properties: { noindex: true } });
  await clock.advance(20_000);
  expect(await read(SITEMAP)).not.toContain('/en/rooms/ocean');
  expect(stateOf(OCEAN_ID)).toBe('live');
  expect(world.engine.status()).toMatchObject({
    pending: 0,
    problems: [expect.stringContaining(OCEAN_ID)],
  });
});
