// A `*` at the end of an old address stands for the rest, and a `*` in its destination receives it.
import { canonicalPath } from '../sites/addresses.ts';

export function isWildcard(from: string): boolean {
  return from.endsWith('*');
}

/** What the `*` stands for in a canonical path, if it matches. `/blog/*` takes `/blog` too. */
export function restOf(wildcard: string, path: string): string | undefined {
  const stem = wildcard.slice(0, -1);
  if (path.startsWith(stem)) return path.slice(stem.length);
  return stem === `${path}/` ? '' : undefined;
}

/** Lower for a more specific match. An exact one has no rest. */
export function looseness(rest: string | undefined): number {
  return rest?.length ?? -1;
}

/** Only the path is written to, so nothing that a guest types can change the host. */
export function withRest(location: string, rest: string | undefined, asked: URL): string {
  const to = new URL(location);
  if (rest === undefined || !to.pathname.includes('*')) return location;
  const path = to.pathname.replace('*', () => asTyped(rest, asked.pathname));
  // `/blog*` leaves `..` of `/blog..`, which would climb out of the destination's folder.
  to.pathname = path.replace(/\/(\.|%2e){1,2}(?=\/|$)/gi, '').replace(/\/{2,}/g, '/');
  return to.href;
}

/** In the guest's spelling, because the names of files and outside addresses keep their case. */
function asTyped(rest: string, pathname: string): string {
  if (!rest) return '';
  const [first = '', ...others] = rest.split('/');
  const segments = pathname.split('/').filter(Boolean);
  const [whole = '', ...after] = segments.slice(-1 - others.length);
  const start = [whole, whole.slice(-first.length)].find(
    (typed) => canonicalPath(`/${typed}`) === `/${first}`,
  );
  return [start ?? first, ...after].join('/') + (pathname.endsWith('/') ? '/' : '');
}
