import { Hono } from 'hono';
import { readLimited } from '#src/limited-body.ts';
import type { ChangeReport } from '../freshness/status.ts';
import { freshnessOf } from '../runtime/durable-objects.ts';
import type { Routes, Visit } from '../runtime/visit.ts';
import { operatorsOnly } from './access.ts';
import { cacheConsole, type CacheView } from './cache-console.ts';
import { MAX_ORDER_BYTES, readOrder } from './cache-order.ts';
import { pageSources } from './cache-sources.ts';
import { consolePage } from './console-page.ts';

const CHANGES_SHOWN = 100;

export const routes = new Hono<Routes>()
  .get('/ops', operatorsOnly, async (c) => {
    const url = c.req.query('url')?.trim();
    if (!url) return show(c.env, { typed: {} });
    const found = await pageSources(c.env, url);
    if ('error' in found) return show(c.env, { typed: { url }, notice: found.error }, found.status);
    return show(c.env, { typed: { url }, sources: found });
  })
  .post('/ops/purge', operatorsOnly, async (c) => {
    const { request, url, settings, ctx } = c.env;
    const body = await readLimited(request, MAX_ORDER_BYTES);
    if (!body)
      return show(c.env, { typed: {}, notice: `The form may have ${MAX_ORDER_BYTES} bytes.` }, 413);
    const { urls, site, all } = Object.fromEntries(
      new URLSearchParams(new TextDecoder().decode(body)),
    );
    const input = all
      ? { all: all === 'true' }
      : site
        ? { site }
        : { urls: urls?.match(/\S+/g) ?? [] };
    const order = readOrder(input, url.origin, settings.ENVIRONMENT);
    if ('error' in order) return show(c.env, { typed: { urls }, notice: order.error }, 400);
    const { change } = await freshnessOf(ctx).purge(order.findings);
    return c.redirect(`/ops?change=${change}`, 303);
  });

async function show(
  { ctx, url }: Visit,
  view: Omit<CacheView, 'status' | 'changes'>,
  httpStatus = 200,
): Promise<Response> {
  const freshness = freshnessOf(ctx);
  const [status, changes] = await Promise.all([
    freshness.status(),
    freshness.recentChanges(CHANGES_SHOWN),
  ]);
  const asked = changes.find(({ id }) => String(id) === url.searchParams.get('change'));
  const page = cacheConsole({ status, changes, notice: asked && outcomeOf(asked), ...view });
  return consolePage('Cache & Purge', page, httpStatus);
}

function outcomeOf({ droppedAfterMs }: ChangeReport): string {
  return droppedAfterMs === null
    ? 'The purge is queued, and will be made as soon as Cloudflare takes it. Reload to follow it.'
    : 'Purged.';
}
