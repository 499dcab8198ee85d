/** Renders in a row that ran out of time. */
const TIMEOUTS_TO_OPEN = 3;
/** From the last timeout. A quiet isolate then trusts the CMS again, until one more. */
const OPEN_MS = 60_000;
/** A little over a render's deadline, so that trials do not overlap. */
const TRIAL_EVERY_MS = 5500;

/** Spares guests the wait for a CMS that keeps timing out. A quick failure costs them nothing. */
export class CircuitBreaker {
  #timeouts = 0;
  #timedOutAt = 0;
  #triedAt = 0;

  isOpen(now: number): boolean {
    return this.#timeouts >= TIMEOUTS_TO_OPEN && now - this.#timedOutAt < OPEN_MS;
  }

  /** Whether this request is to try the CMS, which no guest waits for. */
  takeTrial(now: number): boolean {
    if (now - this.#triedAt < TRIAL_EVERY_MS) return false;
    this.#triedAt = now;
    return true;
  }

  timedOut(now: number): void {
    this.#timeouts += 1;
    this.#timedOutAt = now;
  }

  answered(): void {
    this.#timeouts = 0;
    this.#triedAt = 0;
  }
}
