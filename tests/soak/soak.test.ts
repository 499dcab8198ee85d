import { afterEach, expect, test, vi } from 'vitest';
import { MUTATIONS } from './mutations.ts';
import { play, soak } from './soak.ts';

// run.ts sets this for a long run.
const asked = process.env.SOAK && JSON.parse(process.env.SOAK);
const SEED = 1;

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

afterEach(() => vi.restoreAllMocks());

test(
  'no cached page is stale two minutes after the last fault',
  { timeout: asked ? 0 : 600_000 },
  async () => {
    const { actions = 60, seed = SEED, without, shrink } = asked || {};
    let reported = 0;
    const tally = await soak({
      actions,
      seed,
      shrinks: shrink,
      ...(without && MUTATIONS[without]!()),
      onProgress(sofar) {
        if (asked && sofar.actions >= reported + 500)
          console.log(`${(reported = sofar.actions)} actions…`);
      },
    });
    expect(tally.pagesCompared).toBeGreaterThan(actions);
    if (asked) {
      const hours = (tally.simulatedMs / 3_600_000).toFixed(1);
      console.log(
        `Seed ${seed}: ${tally.actions} actions and ${tally.faults} faults in ${hours} simulated hours. ` +
          `None of ${tally.pagesCompared} cached pages was stale. ` +
          `${tally.leftToExpiry} stored 404s were left to their expiry.`,
      );
    }
  },
);

const step = (action, subject, more = {}) => ({
  ...{ fault: 'none', slowGuests: 0, webhook: 'prompt', pause: 0, guests: 0, ...more },
  edit: { action, subject, object: 0, culture: 'pt-PT' },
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
};

test.skipIf(asked).each(Object.keys(MUTATIONS))(
  'the soak finds a stale page once the %s is taken out',
  async (name) => {
    // The first step outwaits the purge of everything with which an engine starts.
    const steps = [step('emptyBin', 0, { pause: 8000, guests: 1 }), ...NEEDED_FOR[name]];
    const scenario = { cms: {}, rounds: [{ steps, faultsLastMs: 25_000 }] };
    await play(scenario, {});
    await expect(play(scenario, MUTATIONS[name]!())).rejects.toThrow('Stale:');
  },
);
