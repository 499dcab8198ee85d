import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import type { UmbControllerHost } from '@umbraco-cms/backoffice/controller-api';
import { ApiError } from './api.ts';

const RETRY_MS = 5000;

interface Polling<Answer> {
  ask: (signal: AbortSignal) => Promise<Answer>;
  /** Milliseconds until it is asked again, or nothing to stop. */
  again: (answer: Answer) => number | undefined;
}

/** Keeps an element's answer up to date while it is on screen. A newer question ends an older one. */
export class Poller<Answer> extends UmbControllerBase {
  answer: Answer | undefined;
  error: ApiError | undefined;
  readonly #redraw: () => void;
  #polling: Polling<Answer> | undefined;
  #asking: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: UmbControllerHost & { requestUpdate: () => void }) {
    super(host);
    this.#redraw = () => host.requestUpdate();
  }

  /** Forgets the last answer, which was to another question. */
  start(polling: Polling<Answer> | undefined): void {
    this.#polling = polling;
    this.answer = this.error = undefined;
    this.#redraw();
    void this.refresh();
  }

  async refresh(): Promise<void> {
    this.#stop();
    const polling = this.#polling;
    if (!polling) return;
    const { signal } = (this.#asking = new AbortController());
    let wait: number | undefined;
    try {
      // A tab in the background must not keep its editor's session alive.
      if (document.hidden) await shown(signal);
      const answer = await polling.ask(signal);
      if (signal.aborted) return;
      [this.answer, this.error, wait] = [answer, undefined, polling.again(answer)];
    } catch (error) {
      if (signal.aborted) return;
      this.error = error instanceof ApiError ? error : new ApiError(error);
      wait = this.error.status === 403 ? undefined : RETRY_MS;
    }
    this.#redraw();
    if (wait !== undefined) this.#timer = setTimeout(() => void this.refresh(), wait);
  }

  override hostConnected(): void {
    super.hostConnected();
    if (this.#asking?.signal.aborted) void this.refresh();
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#stop();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#asking?.abort();
  }
}

function shown(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    document.addEventListener('visibilitychange', resolve, { once: true, signal });
  });
}
