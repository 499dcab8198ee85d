import type { TagRecorder } from '#src/cms/tags.ts';

/** For 404s, which the next publish may end. */
export const BRIEF_SECONDS = 60;
/** The sweep asks the CMS again about each one for as long as it is stored. */
export const REDIRECT_SECONDS = 3600;
/** For what is made from the content copy, so that it gives way once the CMS is back. */
export const COPY_SECONDS = 10;
/** `copy`, on such a response. */
export const COPY_HEADER = 'X-Content-Source';
const EDGE_HEADER = 'Cloudflare-CDN-Cache-Control';
const STALE_IF_ERROR_SECONDS = 30 * 86_400;
const RETRY_AFTER_SECONDS = 30;

/**
 * `max-age`, because `s-maxage` would turn stale-if-error off. No stale-while-revalidate, which
 * would show the editor the old page after a publish.
 */
export function storedHeaders(
  tags: TagRecorder,
  seconds: number,
  { fallback = true } = {},
): Record<string, string> {
  return {
    'Cache-Control': 'public, max-age=0',
    [EDGE_HEADER]: `max-age=${seconds}, stale-if-error=${fallback ? STALE_IF_ERROR_SECONDS : 0}`,
    'Cache-Tag': tags.header(),
  };
}

/** How long a response with `storedHeaders` stays fresh. */
export function secondsOf(headers: Headers): number {
  return Number(/max-age=(\d+)/.exec(headers.get(EDGE_HEADER) ?? '')?.[1] ?? 0);
}

export function shorten(headers: Headers, seconds: number): void {
  const age = `max-age=${Math.min(seconds, secondsOf(headers))}`;
  headers.set(EDGE_HEADER, (headers.get(EDGE_HEADER) ?? '').replace(/max-age=\d+/, age));
}

export function unstoredHeaders(status: number): Record<string, string> {
  return {
    'Cache-Control': 'no-store',
    ...(status === 503 && { 'Retry-After': String(RETRY_AFTER_SECONDS) }),
  };
}

export async function etagOf(body: BufferSource): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-1', body), 0, 12);
  return `"${Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('')}"`;
}

/** These differ between two renders of the same page. */
const PASSING_HEADERS = ['server-timing', 'date', 'age', 'cf-cache-status'];

/**
 * Makes the body's ETag cover the headers too. After an invalidation, a lower tier that meets its own
 * ETag keeps its old copy, and with old tags it would miss the next publish.
 */
export async function withWholeEtag(answer: Response): Promise<Response> {
  const etag = answer.headers.get('etag');
  if (!etag) return answer;
  const lasting = [...answer.headers]
    .filter(([name]) => !PASSING_HEADERS.includes(name))
    // Tags are noted in the order in which the CMS answers.
    .map(([name, value]) => [name, name === 'cache-tag' ? value.split(',').sort() : value]);
  const whole = await etagOf(new TextEncoder().encode(JSON.stringify(lasting)));
  const response = new Response(answer.body, answer);
  response.headers.set('ETag', etag.startsWith('W/') ? `W/${whole}` : whole);
  return response;
}
