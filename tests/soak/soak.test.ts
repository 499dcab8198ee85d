import { afterEach, expect, test, vi } from 'vitest';
import { MUTATIONS, undoMutations } from './mutations.ts';
import { play, soak } from './soak.ts';

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

afterEach(undoMutations);

test('no page is stale once its change is live, nor two minutes after the last fault', async () => {
  const { actions, pagesCompared } = await soak({ actions: 60, seed: 1 });
  expect(pagesCompared).toBeGreaterThan(actions);
}, 600_000);

const step = (action, subject, { object = 0, ...more } = {}) => ({
  ...{ fault: 'none', slowGuests: 0, webhook: 'prompt', pause: 0, guests: 0, ...more },
  edit: { action, subject, object, culture: 'pt-PT' },
});
const [ROOM, SECTION] = [2, 4];

/** A random run takes some hundreds of actions to meet the rarer of these. */
const NEEDED_FOR = {
  repeat: [step('edit', ROOM, { slowGuests: 1 })],
  sweep: [step('trash', ROOM)],
  tag: [step('edit', ROOM)],
  'render-check': [
    step('rename', SECTION, { webhook: 'lost', guests: 2, pause: 130 }),
    step('undo', SECTION, { webhook: 'lost' }),
  ],
  'redirect-check': [
    // The section is at /nova only between two comparisons, where the first guests stored a 404.
    step('rename', SECTION, { webhook: 'lost' }),
    step('undo', SECTION, { webhook: 'lost' }),
  ],
  'copy-removal': [step('trash', ROOM)],
};

test.each(Object.keys(MUTATIONS))(
  'the soak finds a stale page once the %s is taken out',
  async (name) => {
    // The first step outwaits the purge of everything with which an engine starts.
    const steps = [step('emptyBin', 0, { pause: 8000, guests: 1 }), ...NEEDED_FOR[name]];
    const scenario = { cms: {}, rounds: [{ steps, faultsLastMs: 25_000 }] };
    await play(scenario, {});
    await expect(play(scenario, MUTATIONS[name]!())).rejects.toThrow('Stale:');
  },
);
