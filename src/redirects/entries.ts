// What one editor's entry means, or why it cannot be honoured.
import type { LinkBase } from '../cms/links.ts';
import type { Problem } from '../notices/problem.ts';
import { canonicalPath, isWithin, originOf, urlOf } from '../sites/addresses.ts';
import type { Site } from '../sites/site.ts';
import { SITES } from '../sites/sites.ts';
import { pairsOf, parseTyped, RESERVED } from './old-addresses.ts';
import { problems } from './redirects.problems.ts';
import { plainForm, syntaxProblem, withStar } from './syntax.ts';
import { addressInAnyEnvironment, PRODUCTION } from './targets.ts';
import { isWildcard, restOf } from './wildcards.ts';

export interface Entry {
  fromPath: string;
  destination: { href: string };
  statusCode: string | undefined;
}

export interface ParsedEntry {
  typed: string;
  /** After the site's prefix, with a locale only where the editor typed one. */
  from: string;
  pairs: string[];
  status: 301 | 302;
  href: string;
  /** One that was typed, and that no site has. */
  oldHost: string | undefined;
}

/** Host and prefix may each be left out. */
export function parseEntry(
  { fromPath, destination, statusCode }: Entry,
  site: Site,
): ParsedEntry | Problem {
  const typed = { from: fromPath.trim() };
  const syntax = syntaxProblem(typed.from, destination.href);
  if (syntax === 'pattern')
    return problems.pattern({ ...typed, example: plainForm(typed.from, '/')?.from ?? '/blog/*' });
  if (syntax) return problems[syntax](typed);
  const parsed = parseTyped(fromPath);
  if (!parsed || /[\s,;](\/|https?:)/.test(typed.from)) return problems.notAnAddress(typed);
  const { host, url } = parsed;
  const full = canonicalPath(url.pathname);
  const owner = host ? addressInAnyEnvironment(url)?.site : neighbourAt(full, site);
  if (owner && owner !== site) return problems.otherSite({ ...typed, site: owner.name });
  const from = isWithin(full, site.prefix) ? full.slice(site.prefix.length) : full;
  if (RESERVED.test(site.prefix + from) || (site.prefix + from).startsWith('/media/'))
    return problems.reserved(typed);
  if (!/^https?:$/.test(URL.parse(destination.href, url)?.protocol ?? ''))
    return problems.destination(typed);
  const pairs = pairsOf(url.search);
  // Far more often a slip, such as a host typed without its path, than a wish.
  const homes = ['', site.prefix, ...site.locales.map(({ code }) => `/${code}`)];
  const isHome = homes.includes(from.replace(/\/?\*$/, ''));
  if (isHome && (pairs.length === 0 || isWildcard(from))) return problems.home(typed);
  return {
    typed: typed.from,
    from,
    pairs,
    status: statusCode === '302' ? 302 : 301,
    href: isWildcard(from) ? withStar(destination.href) : destination.href,
    oldHost: host && !owner ? host : undefined,
  };
}

/** The hotel whose prefix a path begins with, on this site's host. */
function neighbourAt(path: string, site: Site): Site | undefined {
  const origin = originOf(site, PRODUCTION);
  return SITES.find(
    (other) =>
      other.prefix && isWithin(path, other.prefix) && originOf(other, PRODUCTION) === origin,
  );
}

/** The old address within a language. Nothing if it names another. */
export function pathIn({ from }: ParsedEntry, { site, locale }: LinkBase): string | undefined {
  const named = site.locales.find(({ code }) => isWithin(from, `/${code}`));
  if (!named) return from;
  return named === locale ? from.slice(locale.code.length + 1) : undefined;
}

export function locationIn(entry: ParsedEntry, base: LinkBase): URL {
  return new URL(
    entry.href,
    urlOf(base.site, base.locale, pathIn(entry, base) ?? '', base.hosting),
  );
}

/** The destination's path, if it is in the same site and language. */
export function ownDestination(entry: ParsedEntry, base: LinkBase): string | undefined {
  const { site, locale, path } = addressInAnyEnvironment(locationIn(entry, base)) ?? {};
  return site === base.site && locale === base.locale ? path : undefined;
}

/** `/offers/*` may lead to `/offers`, which it then leaves alone, but to nothing under it. */
export function leadsToItself(entry: ParsedEntry, base: LinkBase): boolean {
  const [from, to] = [pathIn(entry, base), ownDestination(entry, base)];
  if (entry.pairs.length > 0 || from === undefined || to === undefined) return false;
  return isWildcard(from) ? Boolean(restOf(from, to)) : from === to;
}
