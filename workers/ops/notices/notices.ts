import { DurableObject } from 'cloudflare:workers';
import { messageOf } from '#src/log.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { astroRenderer } from '#workers/render/astro-renderer.ts';
import { databaseOf } from '#workers/runtime/database.ts';
import { hostingOf } from '#workers/runtime/settings.ts';
import { createLog } from '#workers/runtime/telemetry/log.ts';
import { HotelNotices } from './hotel-notices.ts';
import { Inspector } from './inspector.ts';
import type { HotelReport } from './report.ts';

/** All that it holds can be made again from the CMS. */
export class Notices extends DurableObject<Env> {
  readonly #hotels: HotelNotices;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    const renderer = astroRenderer(env, ctx, createLog(env, ctx));
    this.#hotels = new HotelNotices({
      database: databaseOf(ctx.storage),
      inspector: new Inspector(renderer, hostingOf(renderer.settings)),
      now: () => Date.now(),
      version: env.CF_VERSION_METADATA.id,
    });
  }

  drop(tags: string[]): void {
    this.#hotels.drop(tags);
  }

  /** An error loses its class across RPC, so a failure is an answer. */
  async report(key: string): Promise<HotelReport | { error: string }> {
    const site = siteByKey(key);
    if (!site) return { error: `There is no site "${key}".` };
    try {
      const report = await this.#inTurn(() => this.#hotels.report(site));
      if (report.pending > 0) await this.ctx.storage.setAlarm(Date.now());
      return report;
    } catch (error) {
      return { error: messageOf(error) };
    }
  }

  /** After a failure it stops, and the next question starts it again. */
  override async alarm(): Promise<void> {
    try {
      if (await this.#inTurn(() => this.#hotels.work()))
        await this.ctx.storage.setAlarm(Date.now());
    } catch (error) {
      createLog(this.env, this.ctx)('warn', 'notices.failed', { problem: messageOf(error) });
    }
  }

  /** One at a time, so that many editors who ask at once do not each have every page checked. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => undefined);
    return turn;
  }
}
