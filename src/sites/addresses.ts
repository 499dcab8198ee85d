import type { Environment, Locale, Site } from './site.ts';
import { SITES } from './sites.ts';

/** Where the sites are being served. Only `local` has a port. */
export interface Hosting {
  environment: Environment;
  port: string;
}

export function siteByKey(key: string | null | undefined): Site | undefined {
  return SITES.find((site) => site.key === key);
}

/** Those that guests and crawlers are led to. */
export function listedSites(environment: Environment): Site[] {
  return SITES.filter(
    ({ hosts, unlisted }) =>
      hosts[environment].length > 0 && (!unlisted || environment === 'local'),
  );
}

/** Whether a route's start item is this root, which may be given as a GUID or a segment. */
export function isRoot(root: string, startItem: { id: string; path: string }): boolean {
  const wanted = root.toLowerCase();
  return wanted === startItem.id.toLowerCase() || wanted === startItem.path.toLowerCase();
}

export function siteByRoot(startItem: { id: string; path: string }): Site | undefined {
  return SITES.find((site) => isRoot(site.root, startItem));
}

export function localeByCode(site: Site, code: string | null | undefined): Locale | undefined {
  return site.locales.find((locale) => locale.code === code);
}

export function localeByCulture(site: Site, culture: string): Locale | undefined {
  return site.locales.find((locale) => locale.culture.toLowerCase() === culture.toLowerCase());
}

export function defaultLocaleOf(site: Site): Locale {
  const locale = localeByCode(site, site.defaultLocale);
  if (!locale) throw new Error(`${site.key}'s default locale is not among its locales.`);
  return locale;
}

export function originOf(site: Site, { environment, port }: Hosting): string {
  const [host] = site.hosts[environment];
  if (!host)
    throw new Error(`${site.key} has no ${environment} host: add one to src/sites/sites.ts.`);
  return environment === 'local' ? `http://${host}${port && `:${port}`}` : `https://${host}`;
}

/** `path` is within the site and language: `/quartos`, or empty for the home page. */
export function pathOf(site: Site, locale: Locale, path = ''): string {
  return `${site.prefix}/${locale.code}${path}`;
}

export function urlOf(site: Site, locale: Locale, path: string, hosting: Hosting): string {
  return originOf(site, hosting) + pathOf(site, locale, path);
}

/** The one spelling of a path: lower case, no empty segments, accents percent-encoded. */
export function canonicalPath(path: string): string {
  if (/^(\/[a-z0-9._-]+)*\/?$/.test(path)) return path.endsWith('/') ? path.slice(0, -1) : path;
  return path
    .split('/')
    .filter(Boolean)
    .map((segment) => `/${canonicalSegment(segment)}`)
    .join('');
}

function canonicalSegment(segment: string): string {
  if (/^[a-z0-9._-]+$/.test(segment)) return segment;
  let text = segment;
  try {
    text = decodeURIComponent(segment);
  } catch {
    // A stray percent sign is just a character.
  }
  return encodeURIComponent(text.toWellFormed().toLowerCase().normalize());
}

export interface Address {
  site: Site;
  /** Missing where the path names none of the site's languages. */
  locale: Locale | undefined;
  /** Canonical: what follows the locale, or else the prefix. */
  path: string;
}

/** The site that a URL belongs to, however oddly it is spelled; none for an unknown host. */
export function addressOf(
  url: Pick<URL, 'hostname' | 'pathname'>,
  environment: Environment,
): Address | undefined {
  const host = url.hostname.replace(/\.$/, '');
  const full = canonicalPath(url.pathname);
  let site: Site | undefined;
  for (const candidate of SITES) {
    const matches = candidate.hosts[environment].includes(host) && isWithin(full, candidate.prefix);
    if (matches && (!site || candidate.prefix.length > site.prefix.length)) site = candidate;
  }
  if (!site) return undefined;
  const rest = full.slice(site.prefix.length);
  const locale = site.locales.find(({ code }) => isWithin(rest, `/${code}`));
  return { site, locale, path: locale ? rest.slice(locale.code.length + 1) : rest };
}

/** By whole segments: `/gardenshotel-x` is not within `/gardenshotel`. */
export function isWithin(path: string, parent: string): boolean {
  return path === parent || path.startsWith(`${parent}/`);
}
