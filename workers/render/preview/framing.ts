// Only the page view's frame may be shown inside another origin, and only inside the backoffice.
import type { Settings } from '#workers/runtime/settings.ts';

const LOOPBACK = ['localhost', '127.0.0.1'];

/** On a developer's machine, the CMS goes by either of loopback's names. */
export function backofficeOrigins(settings: Settings): string[] {
  const url = new URL(settings.UMBRACO_BACKOFFICE_URL ?? settings.UMBRACO_API_URL);
  if (settings.ENVIRONMENT !== 'local' || !LOOPBACK.includes(url.hostname)) return [url.origin];
  return LOOPBACK.map((hostname) => url.origin.replace(url.hostname, hostname));
}

export function allowFraming({ headers }: Response, origin: string): void {
  const directives = (headers.get('Content-Security-Policy') ?? '')
    .split(';')
    .map((directive) => directive.trim())
    .filter((directive) => directive && !directive.startsWith('frame-ancestors'));
  headers.set('Content-Security-Policy', [...directives, `frame-ancestors ${origin}`].join('; '));
}
