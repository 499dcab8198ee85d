import { WorkerEntrypoint } from 'cloudflare:workers';
import { pageCacheOf } from '../cache/choose-cache.ts';
import { REPORT_HEADER } from '../freshness/render-check/report-header.ts';
import { withWholeEtag } from '../runtime/cache-headers.ts';
import {
  pageProps,
  REQUEST_ID_HEADER,
  type PageProps,
  type PurgeResult,
} from '../runtime/page-cache.ts';
import { answerGuarded } from './flood/answer-guarded.ts';
import { freshnessOf } from '../runtime/durable-objects.ts';
import { reportRender, type ReportSink } from './report-render.ts';
import { answerMedia } from './media/answer-media.ts';
import { mediaCopyOf } from '../freshness/bucket/media-copy.ts';
import { createLog } from '../runtime/telemetry/log.ts';
import { answerPage } from './answer-page.ts';
import { astroRenderer } from './astro-renderer.ts';
import { CopyFallback, copySourceOf } from './copy-fallback.ts';
import { targetOf } from './target.ts';
import { withCopy } from './with-copy.ts';

/** The cached entrypoint: whatever it answers may be shown to any guest of the site in its props. */
export class Pages extends WorkerEntrypoint<Env, Partial<PageProps>> {
  override async fetch(request: Request): Promise<Response> {
    const { origin, site } = this.ctx.props ?? {};
    // Without them every hotel would share one cache entry.
    if (!origin || !site)
      throw new Error('Pages was called without its origin and site in ctx.props.');
    const requestId = request.headers.get(REQUEST_ID_HEADER) ?? undefined;
    const renderer = astroRenderer(
      this.env,
      this.ctx,
      createLog(this.env, this.ctx, { requestId, site }),
    );
    const props = pageProps(origin, site);
    const target = targetOf(request, props, renderer.settings);
    const sink: ReportSink = {
      checkRender: (report) => freshnessOf(this.ctx).checkRender(report),
      waitUntil: (work) => this.ctx.waitUntil(work),
      request,
    };
    // The warm-up asks only for catalogued pages. The copy and the guard would call its object back.
    const warmsUp = request.headers.has(REPORT_HEADER);
    const copy = copySourceOf(this.ctx);
    // For the guard's list of addresses, which an outage must not take away.
    const connection = { ...renderer.connection, fallback: new CopyFallback(copy) };
    const answer = (): Promise<Response> =>
      target.address
        ? reportRender(renderer, sink, (watched) =>
            warmsUp
              ? answerPage(target, watched)
              : withCopy(watched, copy, (backed) => answerPage(target, backed)),
          )
        : answerMedia(target.url, this.env.IMAGES, {
            ...renderer,
            copy: mediaCopyOf(this.env, renderer.settings),
            waitUntil: sink.waitUntil,
          });
    if (warmsUp) return withWholeEtag(await answer());
    const response = await answerGuarded(target, answer, {
      props,
      renderer: { ...renderer, connection },
      cache: pageCacheOf(renderer.settings, this.ctx),
      catalogued: (scope) => freshnessOf(this.ctx).knownPaths(scope),
      bucket: mediaCopyOf(this.env, renderer.settings),
    });
    return withWholeEtag(response);
  }

  invalidate(tags: string[]): Promise<PurgeResult> {
    return this.#cache().invalidate({ tags });
  }

  purge(tags: string[]): Promise<PurgeResult> {
    return this.#cache().purge({ tags });
  }

  #cache(): CacheContext {
    if (this.ctx.cache) return this.ctx.cache;
    throw new Error('Workers Cache is off for Pages. Check [exports.Pages] in wrangler.toml.');
  }
}
