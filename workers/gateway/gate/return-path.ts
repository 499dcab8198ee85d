const BASE = 'https://site.invalid';

/** Where to go after signing in: a path on this host, or else the home page. */
export function returnPath(asked: string | null | undefined): string {
  const url = asked?.startsWith('/') ? URL.parse(asked, BASE) : null;
  // `/.//elsewhere` keeps the origin here, but a browser would read its path as a host.
  if (url?.origin !== BASE || /^\/(\/|(api\/)?gate\/)/.test(url.pathname)) return '/';
  return url.pathname + url.search;
}
