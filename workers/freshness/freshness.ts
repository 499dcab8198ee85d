import { DurableObject } from 'cloudflare:workers';
import type { DeliveryRequest } from '#src/cms/delivery.ts';
import { messageOf } from '#src/log.ts';
import { pageCacheOf } from '../cache/choose-cache.ts';
import { mediaCopyOf } from './bucket/media-copy.ts';
import { databaseOf } from '../runtime/database.ts';
import { noticesOf, searchIndexOf } from '../runtime/durable-objects.ts';
import { cmsConnectionOf, hostingOf, settingsOf } from '../runtime/settings.ts';
import { createLog } from '../runtime/telemetry/log.ts';

import type { CopyAnswer } from './copy/answer-request.ts';
import { Engine } from './engine.ts';
import type { Change, Finding } from './queue/change.ts';
import { withMediaCopy, zonePurgeOf } from './queue/zone-purging.ts';
import type { CacheStatus, ChangeReport, PurgeAnswer, Source } from './status.ts';
import type { ItemQuestion, ItemStatus } from './status.ts';
import type { Hint } from './webhook/hint.ts';
import type { RenderReport } from './render-check/render-report.ts';

const WARMERS = 3;

/** Gives the engine its storage and its alarm. No answer leaves before its writes are safe. */
export class Freshness extends DurableObject<Env> {
  readonly #engine: Engine;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    const settings = settingsOf(env);
    const { storage } = ctx;
    const log = createLog(env, ctx);
    this.#engine = new Engine({
      database: databaseOf(storage),
      clock: {
        now: () => Date.now(),
        sleep: (ms) => scheduler.wait(ms),
        deadline: (ms) => AbortSignal.timeout(ms),
      },
      wakeAt: (time) => void storage.setAlarm(time),
      connection: cmsConnectionOf(settings),
      cache: pageCacheOf(settings, ctx),
      hosting: hostingOf(settings),
      version: env.CF_VERSION_METADATA.id,
      feedSearch: (changes) => searchIndexOf(ctx).apply(changes),
      purgeZone: withMediaCopy(zonePurgeOf(settings), mediaCopyOf(env, settings)),
      onDrop: (tags) =>
        void noticesOf(ctx)
          .drop(tags)
          .catch((error: unknown) => log('warn', 'notices.failed', { problem: messageOf(error) })),
      warmers: WARMERS,
      log,
    });
  }

  override alarm(): Promise<void> {
    return this.#engine.run();
  }

  sweep(): Promise<void> {
    return this.#engine.sweep();
  }

  addHints(hints: Hint[]): number {
    return this.#engine.addHints(hints);
  }

  checkRender(report: RenderReport): void {
    this.#engine.checkRender(report);
  }

  readCopy(request: DeliveryRequest): CopyAnswer {
    return this.#engine.readCopy(request);
  }

  sourcesOf(tags: string[]): Source[] {
    return this.#engine.sourcesOf(tags);
  }

  purge(findings: Finding[], cause?: Change['cause']): Promise<PurgeAnswer> {
    return this.#engine.purge(findings, cause);
  }

  knownPaths(scope: string): string[] | undefined {
    return this.#engine.knownPaths(scope);
  }

  /** After a deploy it may lag the gateway's. */
  version(): string {
    return this.env.CF_VERSION_METADATA.id;
  }

  status(): CacheStatus {
    return this.#engine.status();
  }

  itemStatus(question: ItemQuestion): ItemStatus {
    return this.#engine.itemStatus(question);
  }

  recentChanges(limit: number): ChangeReport[] {
    return this.#engine.recentChanges(limit);
  }
}
