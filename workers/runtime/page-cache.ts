/** Workers Cache leaves the host out of its key, and takes these in. */
export interface PageProps {
  origin: string;
  site: string;
}

/** A refusal, such as the rate limit's, resolves with `success: false`: it does not throw. */
export interface PurgeResult {
  success: boolean;
  errors: { code: number; message: string }[];
}

/** The cache in front of `Pages`. */
export interface PageCache {
  fetch: (request: Request, props: PageProps) => Promise<Response>;
  /** Marks as stale, which keeps a copy to fall back on in an outage. */
  invalidate: (tags: string[]) => Promise<PurgeResult>;
  /** Deletes, for what must vanish. */
  purge: (tags: string[]) => Promise<PurgeResult>;
  /** True when it holds nothing and awaits no render. Cloudflare's cannot tell. */
  isUnused?: () => boolean;
}

/** The Free plan's limits apply on every plan: developers.cloudflare.com/workers/cache/limitations */
export const PURGE_LIMITS = { bucket: 25, refillMs: 12_000, tagsPerCall: 100 } as const;

/** The zone API's code for a rate limit. Workers Cache documents none, so any other is retried too. */
export const RATE_LIMITED = 1134;

/** Always in this order, in case the key depends on it. */
export function pageProps(origin: string, site: string): PageProps {
  return { origin, site };
}

/** Sent on to `Pages` for its log. It is not part of the cache key. */
export const REQUEST_ID_HEADER = 'X-Request-Id';
