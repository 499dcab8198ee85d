import { createHmac } from 'node:crypto';
import { umbracoJson } from './json.ts';
import type { WebhookTarget } from './options.ts';
import type { Store } from './store/store.ts';

// Umbraco's defaults for `Webhook:Period` and `Webhook:MaximumRetries`, and .NET's HTTP timeout.
const RETRY_MS = 10_000;
const MAX_RETRIES = 5;
const TIMEOUT_MS = 100_000;

const LONGEST_WAIT_MS = 5000;

/** Sends each webhook at once and in parallel, with its body frozen, and retries it as Umbraco does. */
export class Webhooks {
  target: WebhookTarget | undefined;
  readonly #store: Store;
  readonly #inFlight = new Set<Promise<void>>();

  constructor(store: Store) {
    this.#store = store;
    this.target = store.options.webhook;
  }

  send(event: string, payload: unknown): void {
    if (this.target && !this.#store.faults.dropWebhooks)
      this.#start(event, umbracoJson(payload), 0);
  }

  /** Waits, though not for long, until the attempts now under way have been answered. */
  async answered(): Promise<void> {
    if (this.#inFlight.size === 0) return;
    await Promise.race([
      Promise.all(this.#inFlight),
      new Promise<void>((resolve) => this.#store.clock.setTimeout(resolve, LONGEST_WAIT_MS)),
    ]);
  }

  #start(event: string, body: string, retries: number): void {
    // A receiver in this process must not run in the middle of a command.
    const attempt = Promise.resolve()
      .then(() => this.#post(event, body, retries))
      .catch(() => false)
      .then((done) => {
        this.#inFlight.delete(attempt);
        if (done || retries === MAX_RETRIES) return;
        this.#store.clock.setTimeout(() => {
          if (!this.#store.faults.dropWebhooks) this.#start(event, body, retries + 1);
        }, RETRY_MS);
      });
    this.#inFlight.add(attempt);
  }

  async #post(event: string, body: string, retries: number): Promise<boolean> {
    if (!this.target) return true;
    const { url, secret, token } = this.target;
    const headers = new Headers({
      'Content-Type': 'application/json; charset=utf-8',
      'User-Agent': 'Umbraco-Cms/17.0.0',
      'Umb-Webhook-Event': event,
      'Umb-Webhook-RetryCount': String(retries),
    });
    if (secret) {
      headers.set('X-Webhook-Signature', createHmac('sha256', secret).update(body).digest('hex'));
    }
    if (token) headers.set('Authorization', `Bearer ${token}`);
    const deliver = this.#store.options.deliver ?? overNetwork;
    const response = await deliver(new Request(url, { method: 'POST', headers, body }));
    await response.arrayBuffer().catch(() => undefined);
    return response.ok;
  }
}

function overNetwork(request: Request): Promise<Response> {
  return fetch(request, { signal: AbortSignal.timeout(TIMEOUT_MS) });
}
