export interface RetryLimits {
  firstMs?: number;
  longestMs: number;
}

/** The wait doubles with each earlier failure, up to a ceiling. */
export function retryDelay(failures: number, { firstMs = 500, longestMs }: RetryLimits): number {
  return Math.min(firstMs * 2 ** failures, longestMs);
}

/** When to try again something that keeps failing. It never gives up. */
export class Backoff {
  retryAt = 0;
  problem: string | undefined;
  readonly #longestMs: number;
  #failures = 0;

  constructor(longestMs: number) {
    this.#longestMs = longestMs;
  }

  /** Says whether the problem is news, so that an outage does not fill the log. */
  failed(problem: string, now: number): boolean {
    const news = problem !== this.problem;
    this.problem = problem;
    this.retryAt = now + retryDelay(this.#failures++, { longestMs: this.#longestMs });
    return news;
  }

  succeeded(): void {
    this.#failures = 0;
    this.retryAt = 0;
    this.problem = undefined;
  }
}
