import { Hono } from 'hono';
import { MODULE_TYPES } from '#src/content-model/module-types.ts';
import { DOCUMENT_TYPES } from '#src/content-model/page-types.ts';
import { astroRenderer } from '#workers/render/astro-renderer.ts';
import { copySourceOf } from '#workers/render/copy-fallback.ts';
import { enquiriesOf, freshnessOf } from '#workers/runtime/durable-objects.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { cacheAccess } from '../access.ts';
import { cmsConnectionOf } from '#workers/runtime/settings.ts';
import { checkCms } from './check-cms.ts';
import { checkCopy, checkFallback } from './check-copy.ts';
import { checkLimits } from './check-limits.ts';
import { checkMedia, checkMediaCopy } from './check-media.ts';
import { checkLocation, checkOutbox } from './check-outbox.ts';
import { checkSettings } from './check-settings.ts';
import { DOCTOR_PATH, VERSION_PATH } from './report.ts';

const SAMPLED_ENQUIRIES = 50;

export const routes = new Hono<Routes>()
  .get(DOCTOR_PATH, cacheAccess, async (c) => {
    const { settings, ctx, url } = c.env;
    const enquiries = enquiriesOf(ctx);
    const [cms, media, mediaCopy, limits, overview, queued] = await Promise.all([
      checkCms(cmsConnectionOf(settings), { documents: DOCUMENT_TYPES, modules: MODULE_TYPES }),
      checkMedia(settings),
      checkMediaCopy(c.env.env.MEDIA_COPY, settings.ENVIRONMENT),
      checkLimits(c.env.env),
      enquiries.overview(),
      enquiries.list({ state: 'queued' }, SAMPLED_ENQUIRIES),
    ]);
    const renderer = astroRenderer(c.env.env, ctx, c.env.log);
    const copy = [
      checkCopy((await freshnessOf(ctx).status()).copy, Date.now()),
      await checkFallback(renderer, copySourceOf(ctx), c.env.hosting),
    ];
    const outbox = [
      ...checkOutbox(overview, queued, url.origin),
      ...checkLocation(overview, settings),
    ];
    return c.json({
      findings: [
        ...checkSettings(settings),
        ...cms,
        ...copy,
        ...media,
        mediaCopy,
        limits,
        ...outbox,
      ],
    });
  })
  .get(VERSION_PATH, cacheAccess, async (c) => {
    // An object that still runs 0.1.0 has no such method.
    const objectVersion = await freshnessOf(c.env.ctx)
      .version()
      .catch(() => null);
    return c.json({ version: c.env.env.CF_VERSION_METADATA.id, objectVersion });
  });
