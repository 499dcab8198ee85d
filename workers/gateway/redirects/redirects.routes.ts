import { Hono } from 'hono';
import { addressOf, canonicalPath, isWithin, originOf, siteByKey } from '#src/sites/addresses.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { unknownSite } from '#workers/runtime/asked-site.ts';
import { resolve } from './follow.ts';

const BASE = '/api/redirects';

export const routes = new Hono<Routes>().get(`${BASE}/*`, async (c) => {
  const visit = c.env;
  const url = new URL(visit.url);
  // A client may well send the whole path as one encoded segment.
  url.pathname = url.pathname.slice(BASE.length).replace(/%2f/gi, '/').replace(/^\/+/, '/');
  const key = url.searchParams.get('site');
  if (key) {
    const site = siteByKey(key);
    if (!site) return c.json(unknownSite(key), 400);
    url.searchParams.delete('site');
    url.host = new URL(originOf(site, visit.hosting)).host;
    if (!isWithin(canonicalPath(url.pathname), site.prefix))
      url.pathname = site.prefix + url.pathname;
  }
  const from = url.pathname + url.search;
  const address = addressOf(url, visit.hosting.environment);
  const found = address && (await resolve(visit, url, address));
  if (found?.kind === 'moved') return c.json({ from, to: found.to.href, status: found.status });
  await found?.response.body?.cancel();
  if (found && found.response.status >= 500) {
    return c.json({ error: 'The CMS could not be read.' }, 503, { 'Retry-After': '30' });
  }
  return c.json({ error: `Nothing redirects from ${from}.` }, 404);
});
