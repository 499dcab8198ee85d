/** Look-ups that may find nothing: this many at once, and then one more for each interval. */
export const BURST = 10;
export const REFILL_MS = 2000;
const RECENT_MS = 10_000;

/** How often this isolate may still ask the CMS for an address that nobody knows. */
export class Allowance {
  #tokens = BURST;
  #countedAt = -Infinity;
  #missedAt = -Infinity;

  /** Before the look-up, so that a thousand at once cannot all slip through. */
  take(now: number): boolean {
    this.#tokens = Math.min(BURST, this.#tokens + Math.max(0, now - this.#countedAt) / REFILL_MS);
    this.#countedAt = now;
    if (this.#tokens < 1) return false;
    this.#tokens -= 1;
    return true;
  }

  /** A look-up that found something was free. */
  refund(): void {
    this.#tokens = Math.min(BURST, this.#tokens + 1);
  }

  miss(now: number): void {
    this.#missedAt = now;
  }

  /** Tells a flood from a crowd of real guests, who can also hold every token for a moment. */
  missedLately(now: number): boolean {
    return now - this.#missedAt < RECENT_MS;
  }
}
