import type { Log } from '#src/log.ts';
import { REQUEST_ID_HEADER } from '../page-cache.ts';

/** With these the body is a stored one, and its CMS time belongs to an earlier request. */
const FROM_STORE = new Set(['HIT', 'STALE', 'UPDATING', 'REVALIDATED']);
const MAX_LOGGED_PATH = 256;

export interface Served {
  id: string;
  started: number;
  method: string;
  /** Never the query, which may hold a search or a preview's token. */
  path: string;
}

/** Writes the request's log line, and puts the same figures in the response's headers. */
export function recordRequest(served: Served, { status, headers }: Response, log: Log): void {
  const cache = headers.get('cf-cache-status') ?? undefined;
  const cmsMs =
    cache && FROM_STORE.has(cache)
      ? undefined
      : /cms;dur=([\d.]+)/.exec(headers.get('server-timing') ?? '')?.[1];
  const ms = Date.now() - served.started;
  headers.set(REQUEST_ID_HEADER, served.id);
  headers.set(
    'Server-Timing',
    `${cache ? `cache;desc=${cache}, ` : ''}${cmsMs ? `cms;dur=${cmsMs}, ` : ''}total;dur=${ms}`,
  );
  const path = served.path.slice(0, MAX_LOGGED_PATH);
  log('info', 'request', {
    method: served.method,
    path,
    status,
    cache,
    cmsMs: Number(cmsMs ?? 0),
    ms,
  });
}
