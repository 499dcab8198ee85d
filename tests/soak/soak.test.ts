import { afterEach, expect, test, vi } from 'vitest';
import { MUTATIONS } from './mutations.ts';
import { play, soak } from './soak.ts';

// run.ts sets this for a long run.
const asked = process.env.SOAK && JSON.parse(process.env.SOAK);
const SEED = 1;

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

afterEach(() => vi.restoreAllMocks());

test(
  'no page is stale once its change is live, nor two minutes after the last fault',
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
          `Nothing was stale: ${tally.pagesCompared} cached pages after healing, ` +
          `${tally.changesChecked} changes and ${tally.pagesComparedLive} pages when logged live, ` +
          `${tally.copiesCompared} pages from the copy, ${tally.coldVisits} visits in cold outages. ` +
          `It took ${Math.round(process.cpuUsage().user / 1e6)} s of CPU.`,
      );
    }
  },
);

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
