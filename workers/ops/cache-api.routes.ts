import { Hono } from 'hono';
import { readLimited } from '#src/limited-body.ts';
import { originOf, siteByKey } from '#src/sites/addresses.ts';
import { freshnessOf } from '../runtime/durable-objects.ts';
import type { Routes } from '../runtime/visit.ts';
import { cacheAccess } from './access.ts';
import { MAX_ORDER_BYTES, readOrder } from './cache-order.ts';
import { listSites } from './cache-sites.ts';
import { pageSources } from './cache-sources.ts';
import { readItemQuestion } from './item-question.ts';

const CHANGES_SHOWN = 20;
const MAX_CHANGES = 200;

export const routes = new Hono<Routes>()
  .get('/api/cache/status', cacheAccess, async (c) => {
    const freshness = freshnessOf(c.env.ctx);
    if (c.req.query('item') !== undefined) {
      const question = readItemQuestion(c.req.query());
      if ('error' in question) return c.json(question, 400);
      const status = await freshness.itemStatus(question);
      const versions = status.versions.map(({ pathname, ...version }) => {
        const site = siteByKey(version.site);
        return { ...version, url: site && pathname && originOf(site, c.env.hosting) + pathname };
      });
      return Response.json({ ...status, versions });
    }
    const shown = Number(c.req.query('changes') ?? CHANGES_SHOWN);
    if (!Number.isInteger(shown) || shown < 0 || shown > MAX_CHANGES)
      return c.json({ error: `"changes" must be a whole number up to ${MAX_CHANGES}.` }, 400);
    const [status, changes] = await Promise.all([
      freshness.status(),
      freshness.recentChanges(shown),
    ]);
    return Response.json({ ...status, changes });
  })
  .get('/api/cache/sites', cacheAccess, async (c) => c.json({ sites: await listSites(c.env) }))
  .post('/api/cache/purge', cacheAccess, async (c) => {
    const { request, url, settings, ctx } = c.env;
    const body = await readLimited(request, MAX_ORDER_BYTES);
    if (!body) return c.json({ error: `The body may have ${MAX_ORDER_BYTES} bytes.` }, 413);
    const input: unknown = await new Response(body).json().catch(() => undefined);
    const order = readOrder(input, url.origin, settings.ENVIRONMENT);
    if ('error' in order) return c.json(order, 400);
    const answer = await freshnessOf(ctx).purge(order.findings);
    return Response.json(answer, { status: answer.queued > 0 ? 202 : 200 });
  })
  .get('/api/cache/sources', cacheAccess, async (c) => {
    const found = await pageSources(c.env, c.req.query('url') ?? '');
    return 'error' in found ? c.json({ error: found.error }, found.status) : c.json(found);
  });
