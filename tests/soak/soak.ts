// The property: whatever editors do and whatever goes wrong, no page is stale once its change is
// logged live, nor any at all two minutes after the last fault. checks.ts has each claim.
import fc from 'fast-check';
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import { PURGE_LIMITS } from '#workers/runtime/page-cache.ts';
import {
  afterHealing,
  emptyTally,
  inColdOutage,
  inSearch,
  storedUrls,
  type Tally,
} from './checks.ts';
import { CULTURES } from './content.ts';
import { ACTIONS, Editor } from './editor.ts';
import { LiveWatch } from './live-watch.ts';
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
  indexLags: (world: World) => world.lag(4000),
  indexLagsLong: (world: World) => world.lag(60_000),
  cmsDown: ({ line }: World) => (line.faults = { down: true }),
  cmsRubbish: ({ line }: World) => (line.faults = { rubbish: true }),
  cmsSlow: ({ line }: World) => (line.faults = { delayMs: 2000 }),
  cmsTooSlow: ({ line }: World) => (line.faults = { delayMs: 6000 }),
  coldOutage(world: World) {
    world.line.faults = { down: true };
    world.emptyCache();
  },
  itemFails: ({ line }: World, id: string) => line.broken.set(id, 'fails'),
  itemHangs: ({ line }: World, id: string) => line.broken.set(id, 'hangs'),
  searchFails: (world: World) => (world.searchFails = true),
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
  world.lag(0);
  world.line.faults = {};
  world.line.broken.clear();
  world.searchFails = false;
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
  /** A fault of one item strikes the edited page, or the nth after it. */
  victim: mostly(0, 1, 2, 3),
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

/** How long it may be until a comparison can see an action: only a sweep reads media and the Dictionary. */
const UNSEEN_MS = {
  schedule: 5000,
  dictionary: 60_000,
  ...{ replacePicture: 60_000, deletePicture: 60_000, describePicture: 60_000 },
};

interface PlayOptions extends WorldOptions {
  /** To save time, each round makes only one page in so many from the copy. */
  copiesOneIn?: number;
}

export async function play({ cms, rounds }: Scenario, options: PlayOptions, tally = emptyTally()) {
  const world = await World.start({ ...options, cms, dictionary: true, quick: true });
  const { clock } = world;
  const began = clock.now();
  const editor = new Editor(world);
  const watch = new LiveWatch(world, tally);
  const visit = (slowMs = 0) => {
    // A hit changes nothing.
    const stored = new Set(storedUrls(world));
    return [...editor.urls].flatMap((url) => (stored.has(url) ? [] : world.visit(url, slowMs)));
  };

  for (const { steps, faultsLastMs } of rounds) {
    const outages: Promise<string[]>[] = [];
    watch.missedAState = false;
    await editor.beginRound();
    await clock.finish(Promise.all(visit()));
    for (const { fault, victim = 0, slowGuests, edit, webhook, pause, guests } of steps) {
      if (world.lagsMs) watch.cmsChanges();
      FAULTS[fault](world, editor.pageId(edit.subject + victim));
      if (fault === 'coldOutage') {
        await editor.noteUrls();
        outages.push(inColdOutage(world, editor, tally));
        await clock.advance(200);
      }
      if (slowGuests) {
        world.evict(slowGuests * 2, edit.object);
        visit(CMS_DEADLINE_MS - 100);
        await clock.advance(0);
      }
      world.webhookDelays = WEBHOOKS[webhook];
      watch.cmsChanges(UNSEEN_MS[editor.resolve(edit)]);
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
    if (world.lagsMs) watch.cmsChanges();
    mend(world);
    await clock.advance(1000);
    visit();
    await clock.advance(HEALING_MS - 1000);

    const { pending, problems } = world.engine.status();
    await editor.noteUrls();
    const healed = afterHealing(world, editor, tally, options.copiesOneIn);
    const checks = [...outages, watch.finished(), healed];
    const stale = [...(await clock.finish(Promise.all(checks))).flat(), ...inSearch(world, editor)];
    if (stale.length > 0) throw new Error(`Stale:\n${stale.join('\n')}`);
    if (pending > 0) throw new Error(`${pending} changes are still pending.`);
    if (problems.length > 0 && options.sweeps !== false) throw new Error(problems.join('\n'));
    if (world.crashes.length > 0)
      throw new Error(`A lane crashed: ${JSON.stringify(world.crashes)}`);
  }
  tally.simulatedMs += clock.now() - began;
}

export interface SoakOptions extends PlayOptions {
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
      reporter({ failed, counterexample, errorInstance }) {
        if (!failed) return;
        const again = `--seed ${seed + batch} meets it within four scenarios.`;
        const steps = JSON.stringify(counterexample?.[0]);
        const why = errorInstance instanceof Error ? errorInstance.stack : String(errorInstance);
        throw new Error(`After ${tally.actions} actions. ${again}\n${steps}\n${why}`);
      },
    });
    onProgress?.(tally);
  }
  return tally;
}
