import { TokenBucket } from '#workers/runtime/token-bucket.ts';

/** Look-ups that may find nothing: this many at once, and then one more for each interval. */
export const BURST = 10;
export const REFILL_MS = 2000;

const RECENT_MS = 10_000;

/** How often this isolate may still ask the CMS for an address that nobody knows. */
export class MissLimit {
  readonly bucket = new TokenBucket({ bucket: BURST, refillMs: REFILL_MS });
  #missedAt = -Infinity;

  miss(now: number): void {
    this.#missedAt = now;
  }

  /** Tells a flood from a crowd of real guests, who can also hold every token for a moment. */
  missedLately(now: number): boolean {
    return now - this.#missedAt < RECENT_MS;
  }
}
