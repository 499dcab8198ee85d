// The last step of every response: security headers, an explicit cache header, and 304.
import type { Environment } from '#src/sites/site.ts';
import { REPORT_HEADER } from '../freshness/render-check/report-header.ts';
import { ACCEPTS_HEADER } from '../render/page-query.ts';
import { securityHeaders } from '../runtime/security-headers.ts';

/** For whatever brings no policy of its own. Astro gives pages theirs, with each script's hash. */
const CLOSED_POLICY = "default-src 'none'; base-uri 'none'; frame-ancestors 'self'";

export function finish(
  request: Request,
  answer: Response,
  environment: Environment | undefined,
): Response {
  const etag = answer.headers.get('etag');
  const unchanged =
    answer.status === 200 && etag !== null && matches(request.headers.get('if-none-match'), etag);
  const bodiless = unchanged || request.method === 'HEAD';
  if (bodiless) void answer.body?.cancel();
  const response = new Response(bodiless ? null : answer.body, {
    status: unchanged ? 304 : answer.status,
    headers: answer.headers,
  });
  const { headers } = response;
  const defaults = { ...securityHeaders(environment), 'Cache-Control': 'no-store' };
  for (const [name, value] of Object.entries(defaults))
    if (!headers.has(name)) headers.set(name, value);
  // The dev server's pages have no policy, and need inline scripts for hot reload.
  if (!headers.has('Content-Security-Policy') && !import.meta.env.DEV)
    headers.set('Content-Security-Policy', CLOSED_POLICY);
  // The older header cannot name another origin, as the page view's policy does.
  if (headers.get('Content-Security-Policy')?.includes('frame-ancestors http'))
    headers.delete('X-Frame-Options');
  headers.delete(ACCEPTS_HEADER);
  headers.delete(REPORT_HEADER);
  // A browser would count the time spent in our cache against its own max-age.
  headers.delete('Age');
  return response;
}

/** A weak comparison, since Cloudflare weakens an ETag when it compresses. */
function matches(ifNoneMatch: string | null, etag: string): boolean {
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
  return (
    ifNoneMatch?.split(',').some((tag) => tag.trim() === '*' || opaque(tag) === opaque(etag)) ??
    false
  );
}
