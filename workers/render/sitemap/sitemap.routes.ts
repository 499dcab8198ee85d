import { Hono } from 'hono';
import { siteByKey } from '#src/sites/addresses.ts';
import { unknownSite } from '#workers/runtime/asked-site.ts';
import { fetchCached, type Routes } from '#workers/runtime/visit.ts';
import { robotsTxt } from './robots.ts';

export const routes = new Hono<Routes>()
  .get('/robots.txt', (c) =>
    c.text(robotsTxt(c.env.url.hostname, c.env.hosting), 200, {
      'Cache-Control': 'public, max-age=3600',
    }),
  )
  .get('/api/sitemap/:key', (c) => {
    const site = siteByKey(c.req.param('key'));
    if (!site) return c.json(unknownSite(c.req.param('key')), 404);
    return fetchCached(c.env, site, `${site.prefix}/sitemap.xml`);
  });
