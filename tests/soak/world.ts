// The production engine, cache and pages beside the demo CMS, on a simulated clock.
import { createDemoCms, type DemoCms } from '#demo/cms/demo-cms.ts';
import type { DemoCmsOptions } from '#demo/cms/options.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { addressOf } from '#src/sites/addresses.ts';
import { LocalCache } from '#workers/cache/local-cache.ts';
import { CircuitBreaker } from '#workers/render/circuit-breaker.ts';
import { COPY_HEADER, withWholeEtag } from '#workers/runtime/cache-headers.ts';
import { pageProps, type PageCache } from '#workers/runtime/page-cache.ts';
import { fact } from '#workers/freshness/database.ts';
import { Engine } from '#workers/freshness/engine.ts';
import type { Ports } from '#workers/freshness/ports.ts';
import { answerWebhook } from '#workers/freshness/webhook/answer-webhook.ts';
import { SimulatedClock, TIME_IS_UP } from './clock.ts';
import { CmsLine, givenIn } from './cms-line.ts';
import { smallContent } from './content.ts';
import { answer, SETTINGS } from './pages.ts';
import { memoryDatabase } from '../memory-database.ts';

export const HOSTING = { environment: 'local', port: '' } as const;
const FOR_EVER = 999_999_999;
const LATENCY_MS = 20;
const ALARM_RETRY_MS = 2000;
const SLOW_HEADER = 'X-Slow-Ms';
const model = await loadContentModel();
const never = new Promise<never>(() => undefined);

export interface WorldOptions {
  cms?: DemoCmsOptions;
  /** The CMS has the Umbraco package, and so gives its Dictionary. */
  dictionary?: boolean;
  ports?: Partial<Ports>;
  sweeps?: boolean;
  checksRenders?: boolean;
  /** By default only what the copy made does, so that expiry hides no miss. */
  expires?: boolean;
  /** For a long run: pages are digests, and every change to the CMS is followed by `line.forget()`. */
  quick?: boolean;
}

/** Differs for each of the editor's texts. */
export const versionOf = ({ updateDate, route, properties }) =>
  `${updateDate} ${route.path} ${properties.summary}`;

function propsOf(address: string) {
  const url = new URL(address);
  return pageProps(url.origin, addressOf(url, 'local')!.site.key);
}

export class World {
  readonly clock = new SimulatedClock();
  cms!: DemoCms;
  engine!: Engine;
  /** Each webhook is delivered once for each delay. */
  webhookDelays = [0];
  purges: 'accepted' | 'refused' | 'thrown' | 'unanswered' = 'accepted';
  readonly line = new CmsLine(() => this.cms, this.clock);
  lagsMs = 0;
  searchFails = false;
  /** By id and culture, the version that the search index was last given. */
  readonly searched = new Map<string, string>();
  onLog: (event: string, fields) => void = () => undefined;
  /** Counts the changes of version. */
  deploys = 0;
  readonly purgeCalls: { mode: string; tags: string[]; at: number; success: boolean }[] = [];
  readonly renders: string[] = [];
  readonly crashes: unknown[] = [];
  readonly #options: WorldOptions;
  readonly database = memoryDatabase();
  readonly #caches = new Map<string, LocalCache>();
  readonly #made = new Map<string, { began: number; given: Set<string> }>();
  #breaker = new CircuitBreaker();
  #version = 'first';
  #life = 0;
  #alarm = 0;
  #ringing = false;

  private constructor(options: WorldOptions) {
    this.#options = options;
  }

  static async start(options: WorldOptions = {}) {
    const world = new World(options);
    const { clock } = world;
    world.cms = await createDemoCms({
      content: smallContent(),
      model,
      clock: {
        now: clock.now,
        // A scheduled publish.
        setTimeout: (run, ms) => clock.setTimeout(() => [run(), world.line.forget()], ms),
      },
      hostnames: 'prefix',
      draw: async ({ seed }) => new Uint8Array([0xff, 0xd8, seed, 0xff, 0xd9]),
      webhook: { url: 'http://localhost/', secret: SETTINGS.REVALIDATE_SECRET },
      deliver: async (request) => world.#deliver(request),
      ...options.cms,
    });
    if (options.dictionary) world.line.dictionary = {};
    world.lag(0);
    world.restart();
    await clock.finish(world.engine.sweep());
    const cron = () => {
      void world.engine.sweep();
      clock.setTimeout(cron, 60_000);
    };
    if (options.sweeps ?? true) clock.setTimeout(cron, 60_000);
    return world;
  }

  /** Each version of the Worker has its own, which a rollback brings back. */
  get localCache() {
    if (!this.#caches.has(this.#version))
      this.#caches.set(this.#version, new LocalCache({ now: this.clock.now }));
    return this.#caches.get(this.#version)!;
  }

  get cache(): PageCache {
    const version = this.#version;
    return this.localCache.inFrontOf(async (request, props) => {
      this.renders.push(request.url);
      const latency = Number(request.headers.get(SLOW_HEADER)) || LATENCY_MS;
      const began = this.clock.now();
      const given = new Set<string>();
      const { checksRenders = true, expires, quick } = this.#options;
      const response = await answer(request, props, {
        clock: this.clock,
        connection: this.line.connection(latency, (url, body) => {
          if (!url.includes('fields=')) for (const id of givenIn(url, body)) given.add(id);
        }),
        sink: {
          checkRender: (seen) =>
            checksRenders &&
            this.engine.checkRender(expires ? seen : { ...seen, keptMs: FOR_EVER * 1000 }),
          waitUntil: () => undefined,
        },
        copy: this.#copy(this.#breaker, LATENCY_MS),
        digests: quick,
      });
      const { headers } = response;
      const name = 'Cloudflare-CDN-Cache-Control';
      const control = headers.get(name);
      if (control && !expires && !headers.has(COPY_HEADER))
        headers.set(name, control.replace(/max-age=\d+/, `max-age=${FOR_EVER}`));
      if (control) this.#made.set(`${version} ${request.url}`, { began, given });
      return withWholeEtag(response);
    });
  }

  /** Of a stored response: when its render began, and the items whose whole properties it was given. */
  madeOf(url: string) {
    return this.#made.get(`${this.#version} ${url}`)!;
  }

  /** With `slowMs`, each of the render's reads comes back that much later than it was made. */
  visit(url: string, slowMs = 0) {
    const headers = slowMs ? { [SLOW_HEADER]: `${slowMs}` } : undefined;
    return this.cache.fetch(new Request(url, { headers }), propsOf(url));
  }

  lag(indexLagMs: number) {
    this.lagsMs = indexLagMs;
    this.cms.faults({ indexLagMs });
    this.line.remembers = Boolean(this.#options.quick) && !indexLagMs;
    this.line.forget();
  }

  /** Its webhook names no content item. */
  saveDictionary(labels: Record<string, string>) {
    this.line.dictionary = labels;
    for (const delay of this.webhookDelays)
      this.clock.setTimeout(() => this.engine.addHints([{ kind: 'other' }]), delay);
  }

  /** When the engine's last whole comparison began. */
  lookedAt() {
    return fact(this.database, 'lookedAt') ?? 0;
  }

  rows(table: string) {
    return this.database.query<{ n: number }>(`SELECT COUNT(*) AS n FROM ${table}`)[0]!.n;
  }

  /** Takes every nth page, as Cloudflare may take any at any time. */
  evict(nth: number, offset: number) {
    const urls = this.localCache.freshRequests().map(({ url }) => url);
    for (const [index, url] of urls.sort().entries())
      if ((index + offset) % nth === 0) this.localCache.evict(url);
  }

  /** As a cold start does, which also forgets what was only invalidated. */
  emptyCache() {
    for (const url of new Set(this.renders)) this.localCache.evict(url);
  }

  /** From the CMS alone, whatever its faults. */
  freshRender(url: string) {
    const { clock, line } = this;
    const surroundings = { clock, connection: line.perfect, digests: this.#options.quick };
    return answer(new Request(url), propsOf(url), surroundings);
  }

  /** As if the CMS could not be reached. */
  renderFromCopy(url: string) {
    return answer(new Request(url), propsOf(url), {
      clock: this.clock,
      connection: { ...this.line.perfect, fetch: () => Promise.reject(TIME_IS_UP) },
      copy: this.#copy(new CircuitBreaker(), 0),
      digests: this.#options.quick,
    });
  }

  /** The engine is evicted in mid-step: whatever it was waiting for never reaches it. */
  restart(version = this.#version) {
    this.deploys += Number(version !== this.#version);
    this.#version = version;
    this.#breaker = new CircuitBreaker();
    const { clock, cache } = this;
    const life = (this.#life += 1);
    const alive = <Value>(work: Promise<Value>) =>
      work.finally(() => (life === this.#life ? undefined : never));
    const connection = this.line.connection(LATENCY_MS);
    this.engine = new Engine({
      database: this.database,
      clock: {
        ...clock,
        sleep: (ms) => alive(clock.sleep(ms)),
        deadline: (ms) => {
          const controller = new AbortController();
          void alive(clock.sleep(ms)).then(() => controller.abort(TIME_IS_UP));
          return controller.signal;
        },
      },
      wakeAt: (time) => this.#setAlarm(time),
      connection: { ...connection, fetch: (url, init) => alive(connection.fetch(url, init)) },
      cache: {
        fetch: (request, props) => alive(cache.fetch(request, props)),
        invalidate: (tags) => alive(this.#purge(cache, 'invalidate', tags)),
        purge: (tags) => alive(this.#purge(cache, 'purge', tags)),
      },
      hosting: HOSTING,
      version,
      feedSearch: (changes) => alive(this.#feedSearch(changes)),
      warmers: 0,
      log: (_, event, fields) => {
        if (event === 'freshness.failed') this.crashes.push(fields);
        this.onLog(event, fields);
      },
      ...this.#options.ports,
    });
    // Cloudflare runs an alarm again if its handler did not end.
    if (this.#ringing) this.#setAlarm(clock.now() + ALARM_RETRY_MS);
  }

  #setAlarm(time: number) {
    const alarm = (this.#alarm += 1);
    const ring = async () => {
      this.#ringing = true;
      await this.engine.run();
      this.#ringing = false;
    };
    this.clock.setTimeout(() => alarm === this.#alarm && void ring(), time - this.clock.now());
  }

  async #purge(cache: PageCache, mode: 'invalidate' | 'purge', tags: string[]) {
    const fate = this.purges;
    await this.clock.sleep(LATENCY_MS);
    const result =
      fate === 'accepted'
        ? await cache[mode](tags)
        : { success: false, errors: [{ code: 1000, message: 'Not now.' }] };
    this.purgeCalls.push({ mode, tags, at: this.clock.now(), success: result.success });
    if (fate === 'thrown') throw new Error('The connection was lost.');
    await (fate === 'unanswered' ? never : this.clock.sleep(LATENCY_MS));
    return result;
  }

  async #feedSearch(changes: Parameters<Ports['feedSearch']>[0]) {
    const fails = this.searchFails;
    for (const { id, culture, item } of fails ? [] : changes) {
      if (item) this.searched.set(`${id} ${culture}`, versionOf(item));
      else this.searched.delete(`${id} ${culture}`);
    }
    await this.clock.sleep(LATENCY_MS);
    if (fails) throw new Error('The Search object is overloaded.');
  }

  #copy(breaker: CircuitBreaker, latencyMs: number) {
    const ask = async (request) => {
      const answer = this.engine.readCopy(request);
      if (latencyMs) await this.clock.sleep(latencyMs);
      return answer;
    };
    return { ask, breaker, now: this.clock.now, waitUntil: () => undefined };
  }

  #deliver(request: Request) {
    const receiver = { settings: SETTINGS, log: () => undefined };
    for (const delay of this.webhookDelays) {
      const copy = request.clone();
      const receive = () =>
        answerWebhook(copy, receiver, async (hints) => this.engine.addHints(hints));
      this.clock.setTimeout(() => void this.clock.real(receive), delay);
    }
    return new Response();
  }
}
