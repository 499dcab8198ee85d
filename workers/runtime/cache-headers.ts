import type { TagRecorder } from '#src/cms/tags.ts';

/** For 404s, which the next publish may end. */
export const BRIEF_SECONDS = 60;
/** Tags end a redirect, unless it is deleted in Umbraco's redirect list, which nothing reports. */
export const REDIRECT_SECONDS = 3600;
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
    'Cloudflare-CDN-Cache-Control': `max-age=${seconds}, stale-if-error=${fallback ? STALE_IF_ERROR_SECONDS : 0}`,
    'Cache-Tag': tags.header(),
  };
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
