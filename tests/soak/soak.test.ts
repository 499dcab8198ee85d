import { afterEach, expect, test, vi } from 'vitest';
import { MUTATIONS } from './mutations.ts';
import { soak } from './soak.ts';

// run.ts sets this for a long run.
const asked = process.env.SOAK && JSON.parse(process.env.SOAK);
const SEED = 1;

vi.mock('../../src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

afterEach(() => vi.restoreAllMocks());

test(
  'no cached page is stale two minutes after the last fault',
  { timeout: asked ? 0 : 600_000 },
  async () => {
    const { actions = 150, seed = SEED, without, shrink } = asked || {};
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
          `None of ${tally.pagesCompared} cached pages was stale.`,
      );
    }
  },
);

test.skipIf(asked).each(Object.keys(MUTATIONS))(
  'the soak finds a stale page once the %s is taken out',
  async (name) => {
    await expect(soak({ actions: 2000, seed: SEED, ...MUTATIONS[name]!() })).rejects.toThrow(
      'Stale:',
    );
  },
  600_000,
);
