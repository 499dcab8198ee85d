// The bounds of the engine’s tables, on the simulated clock.
import { expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { PALACE } from './content.ts';
import { CARE_ID, MINUTE, OCEAN, OCEAN_ID, started, warmed } from './started.ts';

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

test('edits leave nothing behind while a room cannot be read and search fails', async () => {
  const { world, clock, line, publish, stateOf } = await started();
  line.broken.set(OCEAN_ID, 'fails');
  world.searchFails = true;
  for (let edit = 0; edit < 15; edit++) {
    for (const id of [OCEAN_ID, CARE_ID]) publish(id, { properties: { summary: `Edit ${edit}` } });
    await clock.advance(40_000);
  }
  expect([stateOf(CARE_ID), stateOf(OCEAN_ID)]).toEqual(['live', 'held item']);
  expect(world.engine.status().pending).toBe(1);
  expect(['hints', 'drops', 'feed'].map((table) => world.rows(table))).toEqual([0, 0, 2]);
});

test('no table outgrows its bound, and nothing is stale afterwards', async () => {
  const { world, clock, line, read, publish } = await started({ sweeps: false });
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  await read(OCEAN);
  world.purges = 'refused';
  for (let change = 0; change < 220; change++) {
    const drops = many(100, (at) => ({ mode: 'invalidate', tag: `item:${change}-${at}` }));
    void world.engine.purge([{ what: 'purged', name: 'Many', drops }]);
  }
  for (const at of many(2500, String)) {
    const place = { root: PALACE, culture: 'en-GB', path: `/${at}` };
    const vacancies = [{ ...place, to: { ...place, path: '/nowhere' } }];
    const tags = [`url:${PALACE}:/${at}`];
    world.engine.checkRender({ tags, keptMs: 60 * MINUTE, sightings: [], listings: [], vacancies });
  }
  line.faults = { down: true };
  world.engine.addHints(many(2500, (at) => ({ kind: 'media', id: demoId(`${at}`) })));
  publish(OCEAN_ID, { properties: { summary: 'Past the bounds' } });
  await clock.advance(100);
  const bounds = { changes: 201, drops: 20_000, hints: 2001, doubts: 2002, vacancies: 200 };
  for (const [table, most] of Object.entries(bounds))
    expect(world.rows(table), table).toBeLessThanOrEqual(most);

  line.faults = {};
  world.purges = 'accepted';
  while (world.engine.status().pending > 0) await clock.advance(5000);
  expect(await read(OCEAN)).toContain('Past the bounds');
  for (let rename = 0; rename < 55; rename++) {
    publish(OCEAN_ID, { name: `Name ${rename}` });
    await clock.advance(400);
  }
  const routes = "SELECT 1 FROM routes WHERE id = ? AND culture = 'en-GB'";
  expect(world.database.query(routes, OCEAN_ID)).toHaveLength(50);
});

test('the log keeps the last 200 changes', async () => {
  const { world, clock } = await warmed({ sweeps: false });
  for (let change = 0; change < 210; change++) {
    const drops = [{ mode: 'invalidate', tag: 'all' }];
    await clock.finish(world.engine.purge([{ what: 'purged', name: 'Everything', drops }]));
    await clock.advance(30_000);
  }
  expect(world.engine.recentChanges(1000)).toHaveLength(200);
});
