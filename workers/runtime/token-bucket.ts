export interface BucketLimits {
  /** The most tokens that it holds. */
  bucket: number;
  /** It gains one token in this time. */
  refillMs: number;
}

/** Plain data, so that it can be stored. */
export interface BucketState {
  tokens: number;
  countedAt: number;
}

/** The caller gives the time, so that it runs on a simulated clock too. It starts full. */
export class TokenBucket {
  readonly #limits: BucketLimits;
  state: BucketState;

  constructor(limits: BucketLimits, state: BucketState = { tokens: limits.bucket, countedAt: 0 }) {
    this.#limits = limits;
    this.state = state;
  }

  tokensAt(now: number): number {
    const { tokens, countedAt } = this.state;
    const gained = Math.max(0, now - countedAt) / this.#limits.refillMs;
    return Math.min(this.#limits.bucket, tokens + gained);
  }

  /** When it will hold this many; 0 if it already does. */
  timeOf(wanted: number): number {
    const { tokens, countedAt } = this.state;
    return tokens >= wanted ? 0 : countedAt + (wanted - tokens) * this.#limits.refillMs;
  }

  /** False, and nothing is taken, if there is no whole token. */
  take(now: number): boolean {
    const tokens = this.tokensAt(now);
    if (tokens >= 1) this.state = { tokens: tokens - 1, countedAt: now };
    return tokens >= 1;
  }

  refund(): void {
    this.state = { ...this.state, tokens: Math.min(this.#limits.bucket, this.state.tokens + 1) };
  }

  empty(now: number): void {
    this.state = { tokens: 0, countedAt: now };
  }
}
