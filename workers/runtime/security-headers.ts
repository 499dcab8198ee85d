import type { Environment } from '#src/sites/site.ts';

/** For every response: the gateway's, and through `_headers` the static files'. */
export function securityHeaders(environment: Environment | undefined): Record<string, string> {
  const deployed = environment !== 'local';
  return {
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'SAMEORIGIN',
    'Referrer-Policy': 'strict-origin-when-cross-origin',
    'Permissions-Policy': 'camera=(), microphone=(), geolocation=()',
    'Cross-Origin-Opener-Policy': 'same-origin-allow-popups',
    // No includeSubDomains: the dev and stage zone is shared with other projects.
    ...(deployed && { 'Strict-Transport-Security': 'max-age=31536000' }),
    ...(deployed && environment !== 'production' && { 'X-Robots-Tag': 'noindex' }),
  };
}
