// The production engine, cache and pages beside the demo CMS, on a simulated clock.
import { createDemoCms, type DemoCms } from '#demo/cms/demo-cms.ts';
import type { DemoCmsOptions } from '#demo/cms/options.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { addressOf } from '#src/sites/addresses.ts';
import { LocalCache } from '#workers/cache/local-cache.ts';
import { pageProps, type PageCache, type PageProps } from '#workers/runtime/page-cache.ts';
import { Engine } from '#workers/freshness/engine.ts';
import type { Ports } from '#workers/freshness/ports.ts';
import { answerWebhook } from '#workers/freshness/webhook/answer-webhook.ts';
import { SimulatedClock } from './clock.ts';
import { smallContent } from './content.ts';
import { answer, SETTINGS } from './pages.ts';
import { memoryDatabase } from '../memory-database.ts';

export const HOSTING = { environment: 'local', port: '' } as const;
const LATENCY_MS = 20;
const ALARM_RETRY_MS = 2000;
const SLOW_HEADER = 'X-Slow-Ms';
const model = await loadContentModel();
const never = new Promise<never>(() => undefined);

export interface WorldOptions {
  cms?: DemoCmsOptions;
  ports?: Partial<Ports>;
  sweeps?: boolean;
  checksRenders?: boolean;
  /** By default nothing does, so that expiry hides no miss. */
  expires?: boolean;
}

export class World {
  readonly clock = new SimulatedClock();
  cms!: DemoCms;
  engine!: Engine;
  /** Each webhook is delivered once for each delay. */
  webhookDelays = [0];
  purges: 'accepted' | 'refused' | 'thrown' | 'unanswered' = 'accepted';
  /** Stands between the CMS and all who ask it. */
  intercept: (url: string) => Response | undefined = () => undefined;
  readonly purgeCalls: { mode: string; tags: string[]; at: number; success: boolean }[] = [];
  readonly renders: string[] = [];
  readonly crashes: unknown[] = [];
  readonly #options: WorldOptions;
  readonly #database = memoryDatabase();
  readonly #caches = new Map<string, LocalCache>();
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
      clock,
      hostnames: 'prefix',
      draw: async ({ seed }) => new Uint8Array([0xff, 0xd8, seed, 0xff, 0xd9]),
      webhook: { url: 'http://localhost/', secret: SETTINGS.REVALIDATE_SECRET },
      deliver: async (request) => world.#deliver(request),
      ...options.cms,
    });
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
    return this.localCache.inFrontOf(async (request, props) => {
      this.renders.push(request.url);
      const latency = Number(request.headers.get(SLOW_HEADER)) || LATENCY_MS;
      const response = await answer(request, props, {
        clock: this.clock,
        connection: this.#connection(latency),
        sink: {
          checkRender: (seen) =>
            (this.#options.checksRenders ?? true) && this.engine.checkRender(seen),
          waitUntil: () => undefined,
        },
      });
      const name = 'Cloudflare-CDN-Cache-Control';
      const control = response.headers.get(name);
      if (control && !this.#options.expires)
        response.headers.set(name, control.replace(/max-age=\d+/, 'max-age=999999999'));
      return response;
    });
  }

  /** With `slowMs`, each of the render's reads comes back that much later than it was made. */
  visit(url: string, slowMs = 0) {
    const { origin } = new URL(url);
    const props = pageProps(origin, addressOf(new URL(url), 'local')!.site.key);
    return this.cache.fetch(new Request(url, { headers: { [SLOW_HEADER]: `${slowMs}` } }), props);
  }

  /** Takes every nth page, as Cloudflare may take any at any time. */
  evict(nth: number, offset: number) {
    const urls = this.localCache.freshRequests().map(({ url }) => url);
    for (const [index, url] of urls.sort().entries())
      if ((index + offset) % nth === 0) this.localCache.evict(url);
  }

  freshRender(url: string, props: PageProps) {
    return answer(new Request(url), props, { clock: this.clock, connection: this.#connection(0) });
  }

  /** The engine is evicted in mid-step: whatever it was waiting for never reaches it. */
  restart(version = this.#version) {
    this.#version = version;
    const { clock, cache } = this;
    const life = (this.#life += 1);
    const alive = <Value>(work: Promise<Value>) =>
      work.finally(() => (life === this.#life ? undefined : never));
    const connection = this.#connection(LATENCY_MS);
    this.engine = new Engine({
      database: this.#database,
      clock: {
        ...clock,
        sleep: (ms) => alive(clock.sleep(ms)),
        deadline: (ms) => {
          const controller = new AbortController();
          void alive(clock.sleep(ms)).then(() => controller.abort());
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
      feedSearch: () => alive(clock.sleep(LATENCY_MS)),
      warmers: 0,
      log: (_, event, fields) => event === 'freshness.failed' && this.crashes.push(fields),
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

  #connection(latencyMs: number) {
    const fetch = (url: string, { headers, signal }: RequestInit) =>
      new Promise<Response>((resolve, reject) => {
        signal?.throwIfAborted();
        signal?.addEventListener('abort', () => reject(new Error('Timed out.')));
        Promise.resolve(this.intercept(url) ?? this.cms.fetch(new Request(url, { headers }))).then(
          (response) => this.clock.setTimeout(() => resolve(response), latencyMs),
          reject,
        );
      });
    return { url: SETTINGS.UMBRACO_API_URL, fetch };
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
