import type { Log } from '#src/log.ts';
import { originOf, type Address, type Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { pageProps, REQUEST_ID_HEADER, type PageCache } from './page-cache.ts';
import type { Settings } from './settings.ts';

/** One request to one of our hosts, with all that the gateway's steps need. */
export interface Visit {
  id: string;
  request: Request;
  url: URL;
  address: Address;
  hosting: Hosting;
  settings: Settings;
  cache: PageCache;
  log: Log;
  env: Env;
  ctx: ExecutionContext;
}

/** In a `*.routes.ts` file: `new Hono<Routes>()`, where `c.env` is the visit. */
export interface Routes {
  Bindings: Visit;
}

/** Builds the request anew: some of a guest's headers would enter the key, or bypass the cache. */
export function fetchCached(
  visit: Visit,
  site: Site,
  path: string,
  headers: Record<string, string> = {},
): Promise<Response> {
  const origin = originOf(site, visit.hosting);
  const request = new Request(origin + path, {
    headers: { ...headers, [REQUEST_ID_HEADER]: visit.id },
    redirect: 'manual',
  });
  return visit.cache.fetch(request, pageProps(origin, site.key));
}
