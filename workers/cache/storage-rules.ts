// What Workers Cache stores and for how long: developers.cloudflare.com/workers/cache/configuration

export interface Lifetime {
  freshMs: number;
  staleIfErrorMs: number;
}

/** Seconds, for a response that has no cache header at all. */
const DEFAULT_SECONDS: Record<number, number> = {
  200: 7200,
  203: 7200,
  204: 7200,
  300: 1200,
  301: 1200,
  404: 180,
  410: 180,
  405: 60,
  414: 60,
  501: 60,
};

/** Nothing for a response that is not stored. */
export function lifetimeOf({ status, headers }: Response): Lifetime | undefined {
  if (status === 206 || (status >= 520 && status <= 526)) return undefined;
  if (headers.has('set-cookie') || headers.get('vary') === '*') return undefined;
  // The first header present wins whole.
  const control =
    headers.get('cloudflare-cdn-cache-control') ??
    headers.get('cdn-cache-control') ??
    headers.get('cache-control') ??
    '';
  const directives = new Map(
    control
      .toLowerCase()
      .split(',')
      .map((directive) => {
        const [name = '', value] = directive.trim().split('=');
        return [name, Number(value)];
      }),
  );
  if (directives.has('private') || directives.has('no-store')) return undefined;
  const seconds = directives.has('no-cache')
    ? 0
    : (directives.get('s-maxage') ?? directives.get('max-age') ?? DEFAULT_SECONDS[status]);
  if (seconds === undefined) return undefined;
  const neverStale = ['s-maxage', 'must-revalidate', 'proxy-revalidate'].some((name) =>
    directives.has(name),
  );
  const staleSeconds = neverStale ? 0 : (directives.get('stale-if-error') ?? Infinity);
  return { freshMs: seconds * 1000, staleIfErrorMs: staleSeconds * 1000 };
}

/** An invalid tag is dropped silently. Past the limits the worst is assumed: all are lost. */
export function tagsOf(headers: Headers): Set<string> {
  const header = headers.get('cache-tag') ?? '';
  const tags = header
    .toLowerCase()
    .split(',')
    .map((tag) => tag.trim());
  if (header.length > 16 * 1024 || tags.length > 1000) return new Set();
  return new Set(tags.filter((tag) => /^[\x21-\x7e]{1,1024}$/.test(tag)));
}
