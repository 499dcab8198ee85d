// The lane that asks the CMS what it has now, and queues what the differences drop.
import { messageOf } from '#src/log.ts';
import { Backoff } from '#workers/runtime/backoff.ts';
import { fact, setFact } from '../database.ts';
import type { Ports } from '../ports.ts';
import type { Finding } from '../queue/change.ts';
import type { Stores } from '../stores.ts';
import type { Lane } from '../scheduler.ts';
import type { Heard } from '../webhook/pending-hints.ts';
import { surveyBodies } from './body-survey.ts';
import { everything, findingsOf, uncheckedFinding } from './consequences.ts';
import { mayHaveNewLabels } from './dictionary-watch.ts';
import { altersLinks, differencesOf, fileDifferencesOf } from './differences.ts';
import { keyOf, type MediaFiles } from './entry.ts';
import { markBehind, nextLookAt, nextWatch, suspectsLag } from './index-watch.ts';
import { surveyMedia } from './media-survey.ts';
import { pathsByMediaId } from './shown-files.ts';
import { surveyOutlines } from './survey.ts';

const LONGEST_RETRY_MS = 5000;
/** So the copy also gets what changes no date, such as a picture whose webhook was lost. */
const READ_ALL_EVERY_MS = 3_600_000;

export class Comparing implements Lane {
  readonly name = 'compare';
  readonly backoff = new Backoff(LONGEST_RETRY_MS);
  readonly #ports: Ports;
  readonly #stores: Stores;
  #sweepWanted = false;

  constructor(ports: Ports, stores: Stores) {
    this.#ports = ports;
    this.#stores = stores;
  }

  wantSweep(): void {
    this.#sweepWanted = true;
    this.backoff.retryAt = 0;
  }

  dueAt(): number {
    const { database } = this.#ports;
    if (this.#sweepWanted || this.#stores.hints.any()) return this.backoff.retryAt;
    const next = nextLookAt(fact(database, 'watch'), fact(database, 'comparedAt') ?? 0);
    return Math.max(next, this.backoff.retryAt);
  }

  async run(): Promise<void> {
    const { clock, log, database } = this.#ports;
    const { catalogue, hints, changes } = this.#stores;
    const heard = hints.waiting();
    const sweep = this.#sweepWanted;
    this.#sweepWanted = false;
    try {
      await this.#compare(heard, sweep);
      this.backoff.succeeded();
    } catch (error) {
      this.#sweepWanted ||= sweep;
      const problem = messageOf(error);
      if (this.backoff.failed(problem, clock.now())) log('error', 'compare.failed', { problem });
      const untried = heard.filter(({ dropped }) => !dropped);
      if (untried.length === 0) return;
      const byId = new Map([...catalogue.entries().values()].map((entry) => [entry.id, entry]));
      database.transaction(() => {
        const findings = untried.map(({ hint }) => uncheckedFinding(hint, byId));
        changes.add('webhook', findings, { heardAt: untried[0]?.heardAt, waits: true });
        hints.markDropped(untried);
      });
    }
  }

  async #compare(heard: Heard[], sweep: boolean): Promise<void> {
    const { clock, database, version, log } = this.#ports;
    const { catalogue, changes, copy, feed, suspects } = this.#stores;
    const startedAt = clock.now();
    const hints = heard.map(({ hint }) => hint);
    const hinted = new Set(hints.flatMap(({ kind, id }) => (kind !== 'media' && id) || []));
    const mediaHinted = hints.some(({ kind }) => kind === 'media');
    const before = catalogue.entries();
    const first = before.size === 0;
    const newVersion = fact(database, 'version') !== version;

    const readsMedia = sweep || mediaHinted || newVersion;
    const filesBefore: MediaFiles = readsMedia ? catalogue.files() : new Map();
    const [{ entries: after, foreign, listings }, files] = await Promise.all([
      surveyOutlines(this.#ports, before, [...hinted]),
      readsMedia ? this.#readMedia(filesBefore) : filesBefore,
    ]);
    const fileDifferences = fileDifferencesOf(filesBefore, files);

    // An answer leaves out a link whose target is unpublished, so any item may hide one.
    const outlined = differencesOf(before, after);
    const overdue = startedAt - (fact(database, 'readAllAt') ?? 0) > READ_ALL_EVERY_MS;
    const readsAll =
      newVersion ||
      overdue ||
      mediaHinted ||
      fileDifferences.length > 0 ||
      outlined.some(altersLinks);
    // In every language: a shared value changes in all, but only the published one gets a new date.
    const differing = new Set(outlined.map(({ entry }) => entry.id));
    const unsure = [...after.values()].filter((entry) => {
      if (hinted.has(entry.id) || differing.has(entry.id)) return true;
      // It may take the whole deadline to fail again, which another item's editor must not wait for.
      if (entry.problem) return sweep || hints.length === 0;
      if (mayHaveNewLabels(entry, hints, sweep, this.#stores)) return true;
      // It may have been read while a page that it links to was away, too briefly to be seen.
      if (sweep && entry.unconfirmed) return true;
      return readsAll || entry.unread || !entry.copied;
    });
    await surveyBodies(this.#ports, after, unsure, (item, culture) =>
      copy.keep(item, culture),
    ).catch((error: unknown) => log('warn', 'compare.incomplete', { problem: messageOf(error) }));
    for (const entry of first ? [] : unsure.filter(({ unread }) => !unread))
      entry.unconfirmed = entry.hash !== before.get(keyOf(entry))?.hash || undefined;
    const unreadable = new Set<string>();
    for (const [key, { id, culture, problem }] of after) {
      if (!problem) continue;
      unreadable.add(id);
      if (!before.get(key)?.problem) log('error', 'item.unreadable', { id, culture, problem });
    }

    const differences = differencesOf(before, after);
    const { behindSince, waits } = markBehind(before, after, clock.now());
    const findings: Finding[] = first
      ? [everything('first comparison')]
      : findingsOf({
          ...{ after, differences, files, fileDifferences, hints, foreign },
          shownAt: mediaHinted ? pathsByMediaId(before, after) : undefined,
          removedFrom: (id) => catalogue.removedFrom(id),
          pathsOf: (entry) => catalogue.pathsOf(entry),
        });
    // A rollback brings back that version's cache, which has missed every purge since.
    if (newVersion && !first) findings.unshift(everything('new Worker version'));

    database.transaction(() => {
      catalogue.save(before, after, differences);
      catalogue.saveFiles(fileDifferences);
      copy.save(before, after, differences, listings);
      if (newVersion || overdue) copy.deleteStrays();
      if (readsAll) setFact(database, 'readAllAt', startedAt);
      feed.add(differences);
      findings.push(...suspects.settle(after));
      const cause = newVersion ? 'start' : heard.length > 0 ? 'webhook' : 'sweep';
      const heardAt = heard[0]?.heardAt ?? startedAt;
      const { held = [], free = [] } = Object.groupBy(findings, ({ id = '' }) =>
        unreadable.has(id) ? 'held' : 'free',
      );
      changes.add(cause, free, { heardAt, waits });
      changes.add(cause, held, { heardAt, held: true });
      changes.settle(waits, unreadable);
      this.#stores.hints.settle(heard);
      const suspected = !first && suspectsLag(hints, differences);
      setFact(
        database,
        'watch',
        nextWatch(fact(database, 'watch'), behindSince, suspected, clock.now()),
      );
      setFact(database, 'lookedAt', startedAt);
      setFact(database, 'comparedAt', clock.now());
      if (newVersion) setFact(database, 'version', version);
    });
  }

  /** Trouble with the media library must not hold up a page. */
  async #readMedia(before: MediaFiles): Promise<MediaFiles> {
    try {
      const files = await surveyMedia(this.#ports, before);
      setFact(this.#ports.database, 'mediaApi', files !== undefined);
      return files ?? before;
    } catch (error) {
      if (!this.backoff.problem)
        this.#ports.log('warn', 'compare.media-failed', { problem: messageOf(error) });
      return before;
    }
  }
}
