// Checks the cache at each moment that the engine logs a change as live.
import { asLoggedLive, whenAllIsLive, type Tally } from './checks.ts';
import type { World } from './world.ts';

export class LiveWatch {
  readonly #wrong: string[] = [];
  /** The CMS changed twice with no comparison between, at some time in this round. */
  missedAState = false;
  readonly #world: World;
  readonly #tally: Tally;
  /** For each open change, when each of its items was found, and by which version of the Worker. */
  readonly #found = new Map<number, { version: number; items: Map<string, number> }>();
  readonly #checks: Promise<unknown>[] = [];
  /** When the CMS last changed, or will. */
  #changesUntil = 0;
  #turn = 0;

  constructor(world: World, tally: Tally) {
    this.#world = world;
    this.#tally = tally;
    world.onLog = (event, { change }) => {
      if (event === 'change.found') this.#onFound(change);
      // Just after its transaction, and before any time has passed.
      if (event === 'change.live') this.#checks.push(Promise.resolve(change).then(this.#onLive));
    };
  }

  /** `forMs` is how long it may take until a comparison can see it. */
  cmsChanges(forMs = 0) {
    this.missedAState ||= !this.#hasSeenAll();
    this.#changesUntil = Math.max(this.#changesUntil, this.#world.clock.now() + forMs);
    this.#turn += 1;
  }

  async finished() {
    await Promise.all(this.#checks.splice(0));
    return this.#wrong;
  }

  #hasSeenAll() {
    return this.#world.lookedAt() > this.#changesUntil && !this.#world.lagsMs;
  }

  #onFound(id: number) {
    const { engine, clock, deploys } = this.#world;
    const found = this.#found.get(id) ?? { version: deploys, items: new Map() };
    this.#found.set(id, found);
    const latest = engine.recentChanges(1)[0];
    const change = latest?.id === id ? latest : engine.recentChanges(50).find((c) => c.id === id);
    for (const item of change?.items ?? [])
      if (!found.items.has(item.id)) found.items.set(item.id, clock.now());
  }

  readonly #onLive = async (id: number) => {
    const world = this.#world;
    const found = this.#found.get(id);
    const turn = this.#turn;
    const { pending, copy } = world.engine.status();
    // A deploy or a rollback swaps the cache, and is a change of its own.
    const own = found?.version === world.deploys && asLoggedLive(world, found.items, this.#tally);
    const settled = pending === 0 && copy!.behind === 0 && copy!.held === copy!.published;
    const whole =
      settled &&
      this.#hasSeenAll() &&
      world.rows('doubts') === 0 &&
      whenAllIsLive(world, this.missedAState, this.#tally);
    const wrong = [...(own || []), ...((await whole) || []).filter(() => turn === this.#turn)];
    this.#wrong.push(...wrong.map((line) => `As change ${id} was logged live: ${line}`));
  };
}
