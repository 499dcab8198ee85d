// What stands between the demo CMS and all who ask it: latency, and every fault but a lagging index.
import type { DemoCms } from '#demo/cms/demo-cms.ts';
import { demoId } from '#demo/content/ids.ts';
import { DICTIONARY_PROPERTY } from '#src/cms/dictionary.ts';
import { OUTLINES } from '#workers/freshness/catalogue/cms-reader.ts';
import { TIME_IS_UP, type SimulatedClock } from './clock.ts';
import { SETTINGS } from './pages.ts';

const SHARED_PROPERTIES = `"id":"${demoId('shared')}","properties":{`;

interface LineFaults {
  down?: boolean;
  rubbish?: boolean;
  delayMs?: number;
}

interface Reply {
  status: number;
  headers: Headers;
  body: string;
}

const reply = (status: number, body: string): Reply => {
  return { status, body, headers: new Headers({ 'Content-Length': `${body.length}` }) };
};

/** All that the CMS client reads of a response. A real one's streams took a fifth of a run. */
const responseOf = ({ status, headers, body }: Reply) =>
  ({ status, headers, text: async () => body }) as Response;

/** The ids of the items whose properties an answer holds, beyond their menu settings. */
export const givenIn = (url: string, body: string) =>
  url.includes(OUTLINES)
    ? []
    : [...body.matchAll(/"id":"([\w-]{36})","properties":\{"/g)].map(([, id]) => id!);

export class CmsLine {
  faults: LineFaults = {};
  /** By id. Any answer that would hold that item's properties is a 500, or never comes. */
  readonly broken = new Map<string, 'fails' | 'hangs'>();
  intercept: (url: string) => Response | undefined = () => undefined;
  /** Repeats an answer until `forget()`, for a run that says whenever the CMS may have changed. */
  remembers = false;
  /** What the Umbraco package adds to the shared root. It changes no date. */
  dictionary: Record<string, string> | undefined;
  readonly #replies = new Map<string, Promise<Reply>>();
  readonly #cms: () => DemoCms;
  readonly #clock: SimulatedClock;

  constructor(cms: () => DemoCms, clock: SimulatedClock) {
    this.#cms = cms;
    this.#clock = clock;
  }

  forget() {
    this.#replies.clear();
  }

  /** Free of faults, and at once. */
  readonly perfect = {
    url: SETTINGS.UMBRACO_API_URL,
    fetch: async (url: string, { headers }: RequestInit) =>
      isFile(url) ? this.#send(url, headers) : responseOf(await this.#ask(url, headers)),
  };

  /** It reads first and waits afterwards, so a slow answer can be out of date when it arrives. */
  connection(latencyMs: number, onAnswer?: (url: string, body: string) => void) {
    const answer = async (url: string, headers: RequestInit['headers']) => {
      const { down, rubbish } = this.faults;
      const intercepted = this.intercept(url);
      if (intercepted) return intercepted;
      if (down) return new Response(null, { status: 503 });
      if (isFile(url)) return this.#send(url, headers);
      if (rubbish) return responseOf(reply(200, '<!doctype html><p>Back soon.'));
      const given = await this.#ask(url, headers);
      const ids = this.broken.size ? givenIn(url, given.body) : [];
      const fates = ids.map((id) => this.broken.get(id));
      if (fates.includes('hangs')) return undefined;
      if (fates.includes('fails')) return responseOf(reply(500, '{"status":500}'));
      onAnswer?.(url, given.body);
      return responseOf(given);
    };
    const fetch = (url: string, { headers, signal }: RequestInit) =>
      new Promise<Response>((resolve, reject) => {
        signal?.throwIfAborted();
        signal?.addEventListener('abort', () => reject(TIME_IS_UP));
        const ms = latencyMs + (this.faults.delayMs ?? 0);
        answer(url, headers).then((response) => {
          if (response) this.#clock.setTimeout(() => resolve(response), ms);
        }, reject);
      });
    return { url: SETTINGS.UMBRACO_API_URL, fetch };
  }

  #send(url: string, headers: RequestInit['headers']) {
    return this.#cms().fetch(new Request(url, { headers }));
  }

  #ask(url: string, headers: RequestInit['headers']) {
    const key = url + JSON.stringify(headers);
    const known = this.remembers && this.#replies.get(key);
    if (known) return known;
    const asked = this.#send(url, headers).then(async (response): Promise<Reply> => {
      const text = await response.text();
      const labels = `"${DICTIONARY_PROPERTY}":${JSON.stringify(this.dictionary)},`;
      const adds = this.dictionary && !/[?&]fields=|\/content\?/.test(url);
      const body = adds ? text.replace(SHARED_PROPERTIES, (start) => start + labels) : text;
      response.headers.set('Content-Length', `${body.length}`);
      return { status: response.status, headers: response.headers, body };
    });
    if (this.remembers) this.#replies.set(key, asked);
    return asked;
  }
}

const isFile = (url: string) => !url.includes('/umbraco/');
