// The property: whatever editors do and whatever goes wrong, two minutes after the last fault every
// cached page equals a fresh render.
import fc from 'fast-check';
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import { addressOf } from '#src/sites/addresses.ts';
import { PURGE_LIMITS } from '#workers/runtime/page-cache.ts';
import { CULTURES } from './content.ts';
import { ACTIONS, Editor } from './editor.ts';
import { World, type WorldOptions } from './world.ts';

const HEALING_MS = 120_000;
const LATEST_WEBHOOK_MS = 25_000;

const WEBHOOKS = {
  prompt: [0],
  lost: [],
  doubled: [0, 900],
  late: [LATEST_WEBHOOK_MS],
};

const FAULTS = {
  none: () => undefined,
  mended: (world: World) => mend(world),
  indexLags: ({ cms }: World) => cms.faults({ indexLagMs: 4000 }),
  indexLagsLong: ({ cms }: World) => cms.faults({ indexLagMs: 60_000 }),
  cmsDown: ({ cms }: World) => cms.faults({ down: true }),
  cmsRubbish: ({ cms }: World) => cms.faults({ rubbish: true }),
  cmsSlow: ({ cms }: World) => cms.faults({ delayMs: 2000 }),
  purgesRefused: (world: World) => (world.purges = 'refused'),
  purgesThrow: (world: World) => (world.purges = 'thrown'),
  purgesHang: (world: World) => (world.purges = 'unanswered'),
  neighbourEmptiesBucket({ cache }: World) {
    for (let call = 0; call < PURGE_LIMITS.bucket; call += 1) void cache.purge(['theirs']);
  },
  restart: (world: World) => world.restart(),
  deploy: (world: World) => world.restart('second'),
  rollback: (world: World) => world.restart('first'),
};

function mend(world: World) {
  world.cms.faults({});
  world.purges = 'accepted';
}

/** Half the time the first, to which a failure also shrinks. */
const mostly = <Value>(...values: Value[]) =>
  fc.oneof(fc.constant(values[0]!), fc.constantFrom(...values));
const keysOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table)[];
const pause = fc.constantFrom(0, 30, 70, 130, 600, 3000, 8000, 35_000);
/** None, or guests for every address, with every nth page evicted first where n is over 1. */
const guests = fc.constantFrom(0, 1, 1, 2, 3);

const step = fc.record({
  fault: mostly(...keysOf(FAULTS)),
  /** Their renders read the CMS before the edit, and end after its purge. */
  slowGuests: mostly(0, 1, 2),
  edit: fc.record({
    action: fc.constantFrom(...ACTIONS),
    subject: fc.nat(59),
    object: fc.nat(59),
    culture: fc.constantFrom(...CULTURES),
  }),
  webhook: fc.constantFrom<keyof typeof WEBHOOKS>(
    'prompt',
    'prompt',
    'lost',
    'lost',
    'doubled',
    'late',
  ),
  pause,
  guests,
});

/** Short, because a later drop can hide an earlier miss. */
const round = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 7 }),
  faultsLastMs: fc.constantFrom(LATEST_WEBHOOK_MS, 45_000, 70_000),
});

const scenario = fc.record({
  cms: fc.record({
    hostnames: fc.constantFrom('prefix', 'host', 'none'),
    payload: fc.constantFrom('legacy', 'minimal'),
    allEvents: fc.boolean(),
    richTextAsJson: fc.boolean(),
  }),
  rounds: fc.array(round, { minLength: 1, maxLength: 5 }),
});

type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never;

export interface Tally {
  actions: number;
  faults: number;
  pagesCompared: number;
  leftToExpiry: number;
  simulatedMs: number;
}

const emptyTally = (): Tally => ({
  actions: 0,
  faults: 0,
  pagesCompared: 0,
  leftToExpiry: 0,
  simulatedMs: 0,
});

export async function play({ cms, rounds }: Scenario, options: WorldOptions, tally = emptyTally()) {
  const world = await World.start({ ...options, cms });
  const { clock } = world;
  const began = clock.now();
  const editor = new Editor(world);
  await editor.noteUrls();
  const visit = (slowMs = 0) => [...editor.urls].map((url) => world.visit(url, slowMs));

  for (const { steps, faultsLastMs } of rounds) {
    await clock.finish(Promise.all(visit()));
    for (const { fault, slowGuests, edit, webhook, pause, guests } of steps) {
      FAULTS[fault](world);
      if (slowGuests) {
        world.evict(slowGuests * 2, edit.object);
        visit(CMS_DEADLINE_MS - 100);
        await clock.advance(0);
      }
      world.webhookDelays = WEBHOOKS[webhook];
      tally.actions += Number(await editor.apply(edit));
      tally.faults += [
        fault !== 'none' && fault !== 'mended',
        slowGuests,
        webhook !== 'prompt',
      ].filter(Boolean).length;
      await clock.advance(pause);
      if (guests > 1) world.evict(guests, edit.subject);
      if (guests > 0) visit();
      await clock.advance(50);
    }
    await clock.advance(faultsLastMs);
    mend(world);
    await clock.advance(1000);
    visit();
    await clock.advance(HEALING_MS - 1000);

    const { pending } = world.engine.status();
    const stale = await clock.finish(stalePages(world, tally));
    if (stale.length > 0) throw new Error(`Stale:\n${stale.join('\n')}`);
    if (pending > 0) throw new Error(`${pending} changes are still pending.`);
    if (world.crashes.length > 0)
      throw new Error(`A lane crashed: ${JSON.stringify(world.crashes)}`);
  }
  tally.simulatedMs += clock.now() - began;
}

/**
 * A rename that is undone between two comparisons leaves Umbraco with a redirect that its API lists
 * nowhere. A 404 stored at that address ends only with its 60 s, and here nothing expires.
 */
function wasCatalogued({ engine }: World, url: string) {
  const { site, locale, path } = addressOf(new URL(url), 'local')!;
  return engine.knownPaths(site.key)!.includes(`/${locale!.code}${path}`);
}

async function stalePages(world: World, tally: Tally) {
  const bytesOf = async (response: Response) =>
    `${response.status} ${response.headers.get('location') ?? ''}\n` +
    Buffer.from(await response.arrayBuffer()).toString('latin1');
  const verdicts = world.localCache.freshRequests().map(async ({ url, props }) => {
    const cached = await bytesOf(await world.visit(url));
    const fresh = await bytesOf(await world.freshRender(url, props));
    if (/^404/.test(cached) && /^301/.test(fresh) && !wasCatalogued(world, url)) {
      tally.leftToExpiry += 1;
      return [];
    }
    tally.pagesCompared += 1;
    if (cached === fresh) return [];
    let at = 0;
    while (cached[at] === fresh[at]) at += 1;
    const near = (text: string) => JSON.stringify(text.slice(Math.max(0, at - 60), at + 80));
    return `${url}\n  cached ${near(cached)}\n  fresh  ${near(fresh)}`;
  });
  return (await Promise.all(verdicts)).flat();
}

export interface SoakOptions extends WorldOptions {
  /** It stops once the CMS has taken this many editor actions. */
  actions: number;
  seed: number;
  shrinks?: boolean;
  onProgress?: (tally: Tally) => void;
}

/** Rejects at the first stale page, with the scenario that led to it. */
export async function soak({ actions, seed, shrinks, onProgress, ...options }: SoakOptions) {
  const tally = emptyTally();
  const property = fc.asyncProperty(scenario, (each) => play(each, options, tally));
  for (let batch = 0; tally.actions < actions; batch += 1) {
    await fc.assert(property, {
      seed: seed + batch,
      numRuns: 4,
      unbiased: true,
      endOnFailure: !shrinks,
      includeErrorInReport: true,
    });
    onProgress?.(tally);
  }
  return tally;
}
