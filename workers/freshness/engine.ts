// Keeps the cache in step with the CMS. docs/caching.md explains how.
import { localeByCode, siteByKey } from '../../src/sites/addresses.ts';
import { Catalogue } from './catalogue/catalogue.ts';
import { Comparing } from './catalogue/comparing.ts';
import { fact, migrate } from './database.ts';
import type { Ports } from './ports.ts';
import { ChangeLog } from './queue/change-log.ts';
import type { Change, Finding } from './queue/change.ts';
import { tokensAt } from './queue/next-call.ts';
import { Purging } from './queue/purging.ts';
import { WarmUp } from './queue/warm-up.ts';
import { ZonePurging } from './queue/zone-purging.ts';
import { Scheduler, type Backoff } from './scheduler.ts';
import { SearchFeed } from './search-feed.ts';
import type { CacheStatus } from './status.ts';
import type { Stores } from './stores.ts';
import { HintBox } from './webhook/hint-box.ts';
import type { Hint } from './webhook/hint.ts';

/** Two missed sweeps. */
const OUT_OF_TOUCH_MS = 150_000;
const OPERATOR_PATIENCE_MS = 2000;

export class Engine {
  readonly stores: Stores;
  readonly #ports: Ports;
  readonly #comparing: Comparing;
  readonly #purging: Purging;
  readonly #warmUp: WarmUp;
  readonly #backoffs: Backoff[];
  readonly #scheduler: Scheduler;

  constructor(ports: Ports) {
    migrate(ports.database);
    const stores = {
      hints: new HintBox(ports.database),
      catalogue: new Catalogue(ports.database),
      changes: new ChangeLog(ports),
      feed: new SearchFeed(ports),
    };
    this.stores = stores;
    this.#ports = ports;
    this.#comparing = new Comparing(ports, stores);
    this.#warmUp = new WarmUp(ports, stores);
    this.#purging = new Purging(ports, stores, this.#warmUp);
    const zone = new ZonePurging(ports, stores.changes);
    const lanes = [this.#comparing, stores.feed, this.#purging, zone];
    this.#backoffs = lanes.map(({ backoff }) => backoff);
    this.#scheduler = new Scheduler([...lanes, this.#warmUp], ports);
  }

  /** Does whatever is due. */
  run(): Promise<void> {
    return this.#scheduler.run();
  }

  sweep(): Promise<void> {
    this.#comparing.wantSweep();
    return this.run();
  }

  /** Stores one webhook's hints, and gives their number. */
  hear(hints: Hint[]): number {
    const count = this.stores.hints.add(hints, this.#ports.clock.now());
    this.#purging.heardWebhook();
    this.#comparing.backoff.retryAt = 0;
    this.#start();
    return count;
  }

  /** Waits briefly, to tell an operator whether the tags have been dropped or only queued. */
  async purge(findings: Finding[]): Promise<{ purged: number; queued: number }> {
    const { database, clock } = this.#ports;
    const { changes } = this.stores;
    const change = database.transaction(() => changes.add('operator', findings));
    if (!change) return { purged: 0, queued: 0 };
    this.#start();
    const until = clock.now() + OPERATOR_PATIENCE_MS;
    while (changes.undropped(change.id) > 0 && clock.now() < until) await clock.sleep(20);
    const queued = changes.undropped(change.id);
    return { purged: change.dropCount - queued, queued };
  }

  /** `yes` for a page's address, and for a former one, which Umbraco may redirect. */
  knows(siteKey: string, localeCode: string, path: string): 'yes' | 'no' | 'unsure' {
    const { database, clock } = this.#ports;
    const site = siteByKey(siteKey);
    const locale = site && localeByCode(site, localeCode);
    if (!locale) return 'no';
    if (this.stores.catalogue.hasRoute(siteKey, locale.culture, path)) return 'yes';
    const age = clock.now() - (fact(database, 'comparedAt') ?? -Infinity);
    return age > OUT_OF_TOUCH_MS || this.stores.hints.any() || fact(database, 'watch')
      ? 'unsure'
      : 'no';
  }

  status(): CacheStatus {
    const { database, clock } = this.#ports;
    const now = clock.now();
    const pending = [...this.stores.hints.waiting(), ...this.stores.changes.open()];
    const oldest = pending.reduce((time, { heardAt }) => Math.min(time, heardAt), now);
    const comparedAt = fact(database, 'comparedAt');
    const problems = this.#backoffs.flatMap(({ problem }) => problem ?? []);
    if (comparedAt !== undefined && now - comparedAt > OUT_OF_TOUCH_MS && problems.length === 0)
      problems.push('No comparison has run for over two minutes. Check the cron trigger.');
    return {
      // A change has not quite settled while its pages are being warmed.
      pending: pending.length || Number(this.#warmUp.size > 0),
      oldestPendingMs: now - oldest,
      comparedAt: comparedAt === undefined ? null : new Date(comparedAt).toISOString(),
      ...this.stores.catalogue.size(),
      mediaApi: fact(database, 'mediaApi') ?? null,
      purgeTokens: Math.floor(tokensAt(this.#purging.bucket(), now)),
      purgeCalls: fact(database, 'purgeCalls') ?? 0,
      problems,
    };
  }

  recentChanges(limit: number): Change[] {
    return this.stores.changes.recent(limit);
  }

  /** The work starts at once. The alarm finishes it if this object is evicted first. */
  #start(): void {
    this.#ports.wakeAt(this.#ports.clock.now() + 1000);
    void this.run();
  }
}
