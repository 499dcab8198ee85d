// Workers Cache is not simulated locally. This follows its documented rules and limits, and takes
// the worst case where they are silent: a render that began before a purge is stored after it.
// Its entries are those of the lower tier, which is the one that guests are answered from.
import { PURGE_LIMITS, RATE_LIMITED } from '../runtime/page-cache.ts';
import type { PageCache, PageProps, PurgeResult } from '../runtime/page-cache.ts';
import { TokenBucket } from '../runtime/token-bucket.ts';
import { replay, type Snapshot } from './snapshot.ts';
import { lifetimeOf, tagsOf } from './storage-rules.ts';

const MAX_BYTES = 64_000_000;

interface Entry extends Snapshot {
  request: { url: string; props: PageProps };
  tags: Set<string>;
  storedAt: number;
  staleAt: number;
  staleIfErrorMs: number;
}

interface Filled {
  snapshot: Snapshot;
  status: 'MISS' | 'EXPIRED' | 'STALE' | 'BYPASS';
}

export interface LocalCacheOptions {
  now?: () => number;
  stores?: (url: URL) => boolean;
}

export class LocalCache {
  /** Least recently used first. */
  readonly #entries = new Map<string, Entry>();
  readonly #filling = new Map<string, Promise<Filled>>();
  readonly #now: () => number;
  readonly #stores: (url: URL) => boolean;
  readonly #purges = new TokenBucket(PURGE_LIMITS);
  #bytes = 0;
  #rendering = 0;

  constructor({ now = () => Date.now(), stores = () => true }: LocalCacheOptions = {}) {
    this.#now = now;
    this.#stores = stores;
  }

  /** `keepAlive` lets a fill outlive the request that began it, for the sake of those waiting. */
  inFrontOf(origin: PageCache['fetch'], keepAlive?: (work: Promise<unknown>) => void): PageCache {
    return {
      fetch: (request, props) => this.#fetch(request, props, origin, keepAlive),
      invalidate: (tags) =>
        this.#spend(tags, (_, entry) => (entry.staleAt = Math.min(entry.staleAt, this.#now()))),
      purge: (tags) => this.#spend(tags, (key) => this.#remove(key)),
      isUnused: () => this.#entries.size === 0 && this.#rendering === 0,
    };
  }

  /** The requests that would be answered without a render. */
  freshRequests(): Entry['request'][] {
    return [...this.#entries.values()]
      .filter((entry) => this.#now() < entry.staleAt)
      .map((entry) => entry.request);
  }

  /** As Cloudflare may do to any entry, at any time. */
  evict(url: string): void {
    for (const [key, entry] of this.#entries) if (entry.request.url === url) this.#remove(key);
  }

  async #fetch(
    request: Request,
    props: PageProps,
    origin: PageCache['fetch'],
    keepAlive?: (work: Promise<unknown>) => void,
  ): Promise<Response> {
    const url = new URL(request.url);
    // The host is not in the key.
    const key = `${JSON.stringify(props)} ${url.pathname}${url.search}`;
    const entry = this.#entries.get(key);
    if (entry && this.#now() < entry.staleAt) {
      this.#entries.delete(key);
      this.#entries.set(key, entry);
      return replay(entry, request, 'HIT', this.#now() - entry.storedAt);
    }
    // Concurrent misses share one render, unless it turns out not to be storable.
    const joined = this.#filling.get(key);
    const shared = joined && (await joined);
    if (shared && shared.status !== 'BYPASS')
      return replay(shared.snapshot, request, shared.status);
    this.#rendering += 1;
    const filling = this.#fill(key, request, props, origin).finally(() => {
      this.#rendering -= 1;
      this.#filling.delete(key);
    });
    this.#filling.set(key, filling);
    keepAlive?.(filling.catch(() => undefined));
    const { snapshot, status } = await filling;
    return replay(snapshot, request, status);
  }

  async #fill(
    key: string,
    request: Request,
    props: PageProps,
    origin: PageCache['fetch'],
  ): Promise<Filled> {
    const headers = new Headers(request.headers);
    headers.delete('range');
    let response: Response;
    let body: Uint8Array<ArrayBuffer>;
    try {
      response = await origin(new Request(request.url, { headers, redirect: 'manual' }), props);
      body = new Uint8Array(await response.arrayBuffer());
    } catch (error) {
      const stale = this.#fallback(key);
      if (stale) return stale;
      throw error;
    }
    const stale = response.status >= 500 && this.#fallback(key);
    if (stale) return stale;

    const shown = [...response.headers].filter(
      ([name]) => !/^(cache-tag|cloudflare-cdn-cache-control)$/.test(name),
    );
    const snapshot = { status: response.status, headers: shown, body };
    const lifetime = this.#stores(new URL(request.url)) && lifetimeOf(response);
    const replaced = this.#entries.get(key);
    this.#remove(key);
    if (!lifetime) return { snapshot, status: 'BYPASS' };
    const storedAt = this.#now();
    const copy = revalidates(replaced, response)
      ? replaced
      : { ...snapshot, tags: tagsOf(response.headers) };
    this.#store(key, {
      ...copy,
      request: { url: request.url, props },
      storedAt,
      staleAt: storedAt + lifetime.freshMs,
      staleIfErrorMs: lifetime.staleIfErrorMs,
    });
    return { snapshot: copy, status: replaced ? 'EXPIRED' : 'MISS' };
  }

  #fallback(key: string): Filled | undefined {
    const entry = this.#entries.get(key);
    return entry && this.#now() < entry.staleAt + entry.staleIfErrorMs
      ? { snapshot: entry, status: 'STALE' }
      : undefined;
  }

  #store(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
    this.#bytes += entry.body.byteLength;
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= MAX_BYTES) break;
      this.#remove(oldest);
    }
  }

  #remove(key: string): void {
    this.#bytes -= this.#entries.get(key)?.body.byteLength ?? 0;
    this.#entries.delete(key);
  }

  #spend(tags: string[], drop: (key: string, entry: Entry) => unknown): Promise<PurgeResult> {
    const refuse = (code: number, message: string): Promise<PurgeResult> =>
      Promise.resolve({ success: false, errors: [{ code, message }] });
    if (tags.length === 0 || tags.length > PURGE_LIMITS.tagsPerCall) {
      return refuse(0, `A call takes 1 to ${PURGE_LIMITS.tagsPerCall} tags, not ${tags.length}.`);
    }
    if (!this.#purges.take(this.#now()))
      return refuse(RATE_LIMITED, 'The purge rate limit is reached.');
    const wanted = tags.map((tag) => tag.toLowerCase());
    for (const [key, entry] of this.#entries)
      if (wanted.some((tag) => entry.tags.has(tag))) drop(key, entry);
    return Promise.resolve({ success: true, errors: [] });
  }
}

/**
 * The lower tier asks the upper with its stale copy's ETag. If the new response has the same, it is
 * told 304, and keeps its own body, headers and tags.
 */
function revalidates(stale: Entry | undefined, { status, headers }: Response): stale is Entry {
  const etag = stale?.headers.find(([name]) => name === 'etag')?.[1];
  return status === 200 && stale?.status === 200 && etag === headers.get('etag');
}
