// The lane that drops tags from the page cache, within its rate limit.
import { messageOf } from '#src/log.ts';
import { Backoff } from '#workers/runtime/backoff.ts';
import { PURGE_LIMITS, RATE_LIMITED, type PurgeResult } from '#workers/runtime/page-cache.ts';
import { TokenBucket } from '#workers/runtime/token-bucket.ts';
import { fact, setFact } from '../database.ts';
import type { Ports } from '../ports.ts';
import type { Lane } from '../scheduler.ts';
import type { Stores } from '../stores.ts';
import { nextCall, nextCallAt, REPEAT_AFTER_MS } from './next-call.ts';
import type { Call, Pace } from './next-call.ts';
import type { WarmUp } from './warm-up.ts';

/** For renders of the warm-up, which a drop would overtake. */
const COURTESY_MS = 400;
const CALL_DEADLINE_MS = 15_000;

export class Purging implements Lane {
  readonly name = 'purge';
  readonly backoff = new Backoff(PURGE_LIMITS.refillMs);
  readonly #ports: Ports;
  readonly #stores: Stores;
  readonly #warmUp: WarmUp;
  readonly #pace: Pace = { calledAt: 0, hintsCarried: 0, heardAt: 0 };
  #hintsSinceCall = 0;

  constructor(ports: Ports, stores: Stores, warmUp: WarmUp) {
    this.#ports = ports;
    this.#stores = stores;
    this.#warmUp = warmUp;
  }

  heardWebhook(): void {
    this.#hintsSinceCall += 1;
    this.#pace.heardAt = this.#ports.clock.now();
  }

  bucket(): TokenBucket {
    return new TokenBucket(PURGE_LIMITS, fact(this.#ports.database, 'bucket'));
  }

  dueAt(): number {
    const backlog = this.#stores.changes.drops.backlog();
    if (backlog.newSince !== undefined && this.#warmUp.rendering) backlog.newSince += COURTESY_MS;
    return Math.max(nextCallAt(backlog, this.bucket(), this.#pace), this.backoff.retryAt);
  }

  async run(): Promise<void> {
    const { clock, cache, log } = this.#ports;
    const { changes } = this.#stores;
    const call = nextCall(changes.drops.queued(), clock.now());
    if (!call) return;
    if (this.#hintsSinceCall > 0)
      Object.assign(this.#pace, { calledAt: clock.now(), hintsCarried: this.#hintsSinceCall });
    this.#hintsSinceCall = 0;
    this.#ports.onDrop?.(call.tags);
    if (cache.isUnused?.()) {
      changes.dropped(call.drops);
      return;
    }

    const { success, errors } = await this.#send(call);
    const fields = { mode: call.mode, tags: call.tags.length };
    if (success) {
      this.backoff.succeeded();
      log('info', 'purge.done', fields);
      const advanced = changes.dropped(call.drops, clock.now() + REPEAT_AFTER_MS);
      // Not after the first drop: the repeat would throw those renders away.
      const repeated = new Set(call.drops.flatMap((drop) => (drop.isRepeat ? drop.change : [])));
      this.#warmUp.add(advanced.flatMap(({ id, warm }) => (repeated.has(id) ? warm : [])));
      return;
    }
    const problem = errors.map(({ message }) => message).join(' ') || 'The purge was refused.';
    this.backoff.failed(problem, clock.now());
    log('warn', 'purge.refused', { ...fields, problem });
    changes.refused(call.drops, problem);
  }

  /** Never rejects, and never hangs. */
  async #send({ mode, tags }: Call): Promise<PurgeResult> {
    const { clock, cache, database } = this.#ports;
    const deadline = clock.deadline(CALL_DEADLINE_MS);
    const result = await new Promise<PurgeResult>((resolve, reject) => {
      deadline.addEventListener('abort', () => reject(new Error('The purge got no answer.')));
      cache[mode](tags).then(resolve, reject);
    }).catch((error: unknown) => ({
      success: false,
      errors: [{ code: 0, message: messageOf(error) }],
    }));
    // Others share the bucket, so its refusal overrules our own count.
    const emptied = !result.success && result.errors.some(({ code }) => code === RATE_LIMITED);
    const bucket = this.bucket();
    if (emptied || !bucket.take(clock.now())) bucket.empty(clock.now());
    setFact(database, 'bucket', bucket.state);
    setFact(database, 'purgeCalls', (fact(database, 'purgeCalls') ?? 0) + 1);
    return result;
  }
}
