import { setImmediate as turn } from 'node:timers/promises';

/** One for all: making an error is slow. */
export const TIME_IS_UP = new Error('Timed out.');

/** Time that moves only when told to, and only once everything that can run has run. */
export class SimulatedClock {
  #now = Date.UTC(2026, 1, 1);
  readonly #timers: { at: number; run: () => void }[] = [];
  readonly #realWork: (() => Promise<unknown>)[] = [];

  readonly now = () => this.#now;

  readonly setTimeout = (run: () => void, ms: number) => {
    const at = this.#now + Math.max(0, ms);
    this.#timers.splice(this.#timers.findLastIndex((timer) => timer.at <= at) + 1, 0, { at, run });
  };

  readonly sleep = (ms: number) => new Promise<void>((resolve) => this.setTimeout(resolve, ms));

  readonly deadline = (ms: number) => {
    const controller = new AbortController();
    this.setTimeout(() => controller.abort(TIME_IS_UP), ms);
    return controller.signal;
  };

  /** For work that waits on Node's own event loop. It takes no simulated time. */
  real<Result>(work: () => Promise<Result>) {
    return new Promise<Result>((resolve, reject) => {
      this.#realWork.push(() => work().then(resolve, reject));
    });
  }

  async advance(ms: number) {
    const until = this.#now + ms;
    for (;;) {
      await turn();
      const work = this.#realWork.shift();
      if (work) {
        await work();
        continue;
      }
      const at = this.#timers[0]?.at ?? Infinity;
      if (at > until) break;
      this.#now = at;
      while (this.#timers[0]?.at === at) this.#timers.shift()!.run();
    }
    this.#now = until;
  }

  /** Lets time pass until the work is done. */
  async finish<Result>(work: Promise<Result>) {
    let done = false;
    const finished = work.finally(() => (done = true));
    finished.catch(() => undefined);
    for (let ms = 0; !done; ms = 20) await this.advance(ms);
    return finished;
  }
}
