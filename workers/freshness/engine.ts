// Keeps the cache in step with the CMS. docs/caching.md explains how.
import type { DeliveryRequest } from '#src/cms/delivery.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import type { Backoff } from '../runtime/backoff.ts';
import { migrate } from '../runtime/database.ts';
import { Catalogue } from './catalogue/catalogue.ts';
import { Comparing } from './catalogue/comparing.ts';
import { cultureOf, unreadableInWords } from './catalogue/entry.ts';
import { pathsByMediaId } from './catalogue/shown-files.ts';
import { sourcesOf } from './catalogue/sources.ts';
import type { CopyAnswer } from './copy/answer-request.ts';
import { ContentCopy } from './copy/content-copy.ts';
import { fact, MIGRATIONS } from './database.ts';
import { itemStatusOf } from './item-status.ts';
import type { Ports } from './ports.ts';
import { ChangeLog } from './queue/change-log.ts';
import { reportOf } from './queue/change-report.ts';
import type { Change, Finding } from './queue/change.ts';
import { Purging } from './queue/purging.ts';
import { WarmUp } from './queue/warm-up.ts';
import { ZonePurging } from './queue/zone-purging.ts';
import { Scheduler } from './scheduler.ts';
import { SearchFeed } from './search-feed.ts';
import type { CacheStatus, ChangeReport, PurgeAnswer, Source } from './status.ts';
import type { ItemQuestion, ItemStatus } from './status.ts';
import type { Stores } from './stores.ts';
import { PendingHints } from './webhook/pending-hints.ts';
import type { Hint } from './webhook/hint.ts';
import { agrees } from './render-check/agreement.ts';
import { SuspectPages } from './render-check/suspect-pages.ts';
import { Vacancies } from './render-check/vacancies.ts';
import type { RenderReport } from './render-check/render-report.ts';

/** Two missed sweeps. */
const OUT_OF_TOUCH_MS = 150_000;
const OPERATOR_PATIENCE_MS = 2000;

export class Engine {
  readonly #stores: Stores;
  readonly #ports: Ports;
  readonly #comparing: Comparing;
  readonly #purging: Purging;
  readonly #warmUp: WarmUp;
  readonly #vacancies: Vacancies;
  readonly #backoffs: Backoff[];
  readonly #scheduler: Scheduler;

  constructor(ports: Ports) {
    migrate(ports.database, MIGRATIONS);
    const hints = new PendingHints(ports.database);
    const catalogue = new Catalogue(ports.database);
    const copy = new ContentCopy(ports.database, catalogue, hints);
    const stores = {
      ...{ hints, catalogue, copy },
      changes: new ChangeLog(ports),
      feed: new SearchFeed(ports, copy),
      suspects: new SuspectPages(ports.database),
    };
    this.#stores = stores;
    this.#ports = ports;
    this.#comparing = new Comparing(ports, stores);
    this.#warmUp = new WarmUp(ports, stores, (report) => this.checkRender(report));
    this.#purging = new Purging(ports, stores, this.#warmUp);
    this.#vacancies = new Vacancies(ports, stores);
    const zone = new ZonePurging(ports, stores.changes);
    const lanes = [this.#comparing, stores.feed, this.#purging, zone];
    this.#backoffs = lanes.map(({ backoff }) => backoff);
    this.#scheduler = new Scheduler([...lanes, this.#warmUp, this.#vacancies], ports);
  }

  /** Does whatever is due. */
  run(): Promise<void> {
    return this.#scheduler.run();
  }

  sweep(): Promise<void> {
    this.#comparing.wantSweep();
    this.#vacancies.wantCheck();
    return this.run();
  }

  /** Stores one webhook's hints, and gives their number. */
  addHints(hints: Hint[]): number {
    const count = this.#stores.hints.add(hints, this.#ports.clock.now());
    this.#purging.heardWebhook();
    this.#comparing.backoff.retryAt = 0;
    this.#start();
    return count;
  }

  /** Hears what a stored page was made from. The next comparison judges one that is in doubt. */
  checkRender(report: RenderReport): void {
    const { catalogue, changes, suspects } = this.#stores;
    const entries = catalogue.entries();
    this.#vacancies.add(report);
    // The first comparison drops everything anyway.
    if (entries.size === 0 || agrees(report, entries)) return;
    if (!changes.drops.willDrop(report.tags)) suspects.add(report);
  }

  /** A read of the Delivery API, answered from the content copy. */
  readCopy(request: DeliveryRequest): CopyAnswer {
    return this.#stores.copy.answer(request);
  }

  /** Waits briefly, to tell an operator whether the tags have been dropped or only queued. */
  async purge(findings: Finding[], cause: Change['cause'] = 'operator'): Promise<PurgeAnswer> {
    const { database, clock } = this.#ports;
    const { changes } = this.#stores;
    const change = database.transaction(() => changes.add(cause, findings, { alone: true }));
    if (!change) throw new Error('A purge must name something.');
    this.#start();
    const until = clock.now() + OPERATOR_PATIENCE_MS;
    while (changes.drops.undropped(change.id) > 0 && clock.now() < until) await clock.sleep(20);
    const queued = changes.drops.undropped(change.id);
    return { purged: change.dropCount - queued, queued, change: change.id };
  }

  /**
   * For a site's key, each present or former address of its published pages, as `/en/rooms`. For
   * `media`, each file's path. Nothing where the catalogue cannot tell.
   */
  knownPaths(scope: string): string[] | undefined {
    const { database } = this.#ports;
    const { catalogue } = this.#stores;
    if (fact(database, 'comparedAt') === undefined) return undefined;
    if (scope === 'media') {
      // Where the Media API is off the library is empty, and only content names any file.
      const listed = [...catalogue.files().values()].flatMap(({ path }) => path ?? []);
      return [...new Set([...listed, ...[...pathsByMediaId(catalogue.entries()).values()].flat()])];
    }
    const site = siteByKey(scope);
    return site?.locales.flatMap(({ code, culture }) =>
      catalogue.routes(site.key, culture).map((path) => `/${code}${path}`),
    );
  }

  status(): CacheStatus {
    const { database, clock, version } = this.#ports;
    const now = clock.now();
    const pending = [...this.#stores.hints.waiting(), ...this.#stores.changes.open()];
    const oldest = pending.reduce((time, { heardAt }) => Math.min(time, heardAt), now);
    const comparedAt = fact(database, 'comparedAt');
    const problems = this.#backoffs.flatMap(({ problem }) => problem ?? []);
    if (comparedAt !== undefined && now - comparedAt > OUT_OF_TOUCH_MS && problems.length === 0)
      problems.push('No comparison has run for over two minutes. Check the cron trigger.');
    // A new version's first comparison drops everything. A deploy waits for it before warming up.
    const newVersion = comparedAt !== undefined && fact(database, 'version') !== version;
    if (newVersion && !this.#comparing.backoff.problem) void this.sweep();
    const { catalogue, copy, feed } = this.#stores;
    const feeding = feed.dueAt() < Infinity && !feed.backoff.problem;
    return {
      // A change has not quite settled while its pages are being warmed or indexed.
      pending: pending.length || Number(newVersion || feeding || this.#warmUp.size > 0),
      oldestPendingMs: now - oldest,
      comparedAt: comparedAt === undefined ? null : new Date(comparedAt).toISOString(),
      ...catalogue.size(),
      copy: copy.status(comparedAt),
      mediaApi: fact(database, 'mediaApi') ?? null,
      purgeTokens: Math.floor(this.#purging.bucket().tokensAt(now)),
      purgeCalls: fact(database, 'purgeCalls') ?? 0,
      problems: [...problems, ...unreadableInWords(catalogue.entries())],
    };
  }

  itemStatus(question: ItemQuestion): ItemStatus {
    const { catalogue, changes, hints } = this.#stores;
    const { id, culture } = question;
    return itemStatusOf(question, {
      entries: [...catalogue.entries().values()].filter(
        (entry) => entry.id === id && (!culture || entry.culture === cultureOf(culture)),
      ),
      changes: changes.recent(),
      hinted: hints.waiting().some(({ hint }) => hint.id === id),
      lookedAt: fact(this.#ports.database, 'lookedAt'),
      problem: this.#comparing.backoff.problem,
    });
  }

  recentChanges(limit: number): ChangeReport[] {
    return this.#stores.changes.recent(limit).map(reportOf);
  }

  /** The content behind each `item:`, `media:` and `file:` tag. */
  sourcesOf(tags: string[]): Source[] {
    const { catalogue } = this.#stores;
    return sourcesOf(tags, catalogue.entries(), catalogue.files());
  }

  /** The work starts at once. The alarm finishes it if this object is evicted first. */
  #start(): void {
    this.#ports.wakeAt(this.#ports.clock.now() + 1000);
    void this.run();
  }
}
