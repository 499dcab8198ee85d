import { messageOf } from '#src/log.ts';
import type { Ports } from './ports.ts';

/** One kind of work. Lanes run side by side, so a slow CMS never holds up a purge. */
export interface Lane {
  name: string;
  /** Infinity when it has nothing to do. */
  dueAt: () => number;
  run: () => Promise<void>;
}

/** A shorter wait is slept through. A longer one is left to the alarm. */
const LONGEST_SLEEP_MS = 1000;
const REST_AFTER_CRASH_MS = 5000;

export class Scheduler {
  readonly #lanes: Lane[];
  readonly #ports: Pick<Ports, 'clock' | 'wakeAt' | 'log'>;
  readonly #busy = new Set<Lane>();
  readonly #restUntil = new Map<Lane, number>();
  #running: Promise<void> | undefined;
  #poke = (): void => undefined;

  constructor(lanes: Lane[], ports: Pick<Ports, 'clock' | 'wakeAt' | 'log'>) {
    this.#lanes = lanes;
    this.#ports = ports;
  }

  /** Resolves once nothing is under way or about to be. */
  run(): Promise<void> {
    this.#poke();
    this.#running ??= Promise.resolve().then(() => this.#loop());
    return this.#running;
  }

  async #loop(): Promise<void> {
    const { clock, wakeAt } = this.#ports;
    try {
      for (;;) {
        const poked = new Promise<void>((resolve) => (this.#poke = resolve));
        const next = Math.min(...this.#lanes.map((lane) => this.#startIfDue(lane)));
        const wait = next - clock.now();
        if (this.#busy.size === 0 && wait > LONGEST_SLEEP_MS) {
          if (next < Infinity) wakeAt(next);
          return;
        }
        await (next < Infinity
          ? Promise.race([poked, clock.sleep(Math.min(wait, LONGEST_SLEEP_MS))])
          : poked);
      }
    } finally {
      this.#running = undefined;
    }
  }

  /** When to look at the lane again; a busy one says so itself. */
  #startIfDue(lane: Lane): number {
    const { clock, log } = this.#ports;
    if (this.#busy.has(lane)) return Infinity;
    const dueAt = Math.ceil(Math.max(lane.dueAt(), this.#restUntil.get(lane) ?? 0));
    if (dueAt > clock.now()) return dueAt;
    this.#busy.add(lane);
    void lane
      .run()
      .catch((error: unknown) => {
        this.#restUntil.set(lane, clock.now() + REST_AFTER_CRASH_MS);
        log('error', 'freshness.failed', { lane: lane.name, problem: messageOf(error) });
      })
      .finally(() => {
        this.#busy.delete(lane);
        this.#poke();
      });
    return Infinity;
  }
}
