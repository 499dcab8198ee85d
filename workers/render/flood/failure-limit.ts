// A failure is never stored, so a real address that keeps failing would reach the CMS every time.
import { TokenBucket } from '#workers/runtime/token-bucket.ts';
import { BURST, REFILL_MS } from './miss-limit.ts';

const MAX_ADDRESSES = 100;

interface Failure {
  bucket: TokenBucket;
  status: number;
  headers: [string, string][];
  body: ArrayBuffer;
}

/** Past its limit an address gets its last failure again, which is at most one refill old. */
export class FailureLimit {
  readonly #failures = new Map<string, Failure>();

  async answer(key: string, now: number, answer: () => Promise<Response>): Promise<Response> {
    const last = this.#failures.get(key);
    if (last && !last.bucket.take(now)) return responseOf(last);
    const response = await answer();
    if (response.status < 500) {
      this.#failures.delete(key);
      return response;
    }
    const body = await response.arrayBuffer();
    const bucket =
      this.#failures.get(key)?.bucket ?? new TokenBucket({ bucket: BURST, refillMs: REFILL_MS });
    const failure = { bucket, status: response.status, headers: [...response.headers], body };
    this.#failures.set(key, failure);
    const [oldest = ''] = this.#failures.keys();
    if (this.#failures.size > MAX_ADDRESSES) this.#failures.delete(oldest);
    return responseOf(failure);
  }
}

const responseOf = ({ body, status, headers }: Failure): Response =>
  new Response(body.slice(0), { status, headers });
