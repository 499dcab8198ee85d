// Columns that say which site or language a row is for.
import { parseTyped } from '#src/redirects/old-addresses.ts';
import { addressInAnyEnvironment, PRODUCTION } from '#src/redirects/targets.ts';
import { canonicalPath, isWithin, originOf } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import { spelling } from './words.ts';

type Addresses = Record<'from' | 'to', string>;
type Refused = { refused: string };

/** Umbraco's ways to say "no root". */
const GLOBAL = /^(0|-1|0{8}(-0+){4}|global|all sites)$/i;

/** Puts a relative address on the site that the cell names, by host, key, name or root. */
export function onSite(
  cell: string,
  row: Addresses,
  side: keyof Addresses,
): Partial<Addresses> | Refused {
  const typed = parseTyped(row[side]);
  if (GLOBAL.test(cell) || !typed || !row[side]) return {};
  const given = parseTyped(cell);
  const site =
    siteNamed(cell) ?? (given?.host ? addressInAnyEnvironment(given.url)?.site : undefined);
  const own = typed.host ? addressInAnyEnvironment(typed.url)?.site : hotelAt(typed.url.pathname);
  if (own && site && own !== site) {
    // The group's host and name stand for its hotels too.
    const shared = !site.prefix && originOf(site, PRODUCTION) === originOf(own, PRODUCTION);
    if (!shared) return { refused: `is not the site of "${row[side]}"` };
  }
  if (typed.host) return {};
  // An unknown host: the old address is then refused for it, and a destination is outside.
  if (!site && given?.host) return { [side]: given.url.origin + rooted(row[side]) };
  if (own) return {};
  if (!site)
    return {
      refused: `names no site. Write a host, or one of ${SITES.map(({ key }) => key).join(', ')}`,
    };
  const within = (address: string): string => {
    const parsed = address ? parseTyped(address) : undefined;
    if (!parsed || parsed.host || /^#|^[^/]*\s/.test(address)) return address;
    const hotel = hotelAt(parsed.url.pathname);
    return originOf(hotel ?? site, PRODUCTION) + (hotel ? '' : site.prefix) + rooted(address);
  };
  return side === 'to' ? { to: within(row.to) } : { from: within(row.from), to: within(row.to) };
}

function siteNamed(cell: string): Site | undefined {
  const word = spelling(cell);
  return SITES.find(({ key, name, prefix, root }) =>
    [key, name, prefix, root].some((known) => known && spelling(known) === word),
  );
}

function hotelAt(pathname: string): Site | undefined {
  return SITES.find(({ prefix }) => prefix && isWithin(canonicalPath(pathname), prefix));
}

function rooted(address: string): string {
  return address.replace(/^~?\/?/, '/');
}

/** A language is part of an address here, so the cell can only agree with it. */
export function inLanguage(cell: string, address: string): Record<never, never> | Refused {
  const typed = parseTyped(address);
  if (!typed) return {};
  const { pathname, search } = typed.url;
  const site =
    (typed.host ? addressInAnyEnvironment(typed.url)?.site : hotelAt(pathname)) ?? SITES[0];
  const code = codeOf(cell);
  const segments = canonicalPath(pathname)
    .split('/')
    .map((segment) => segment.replace(/^(..)-..$/, '$1'));
  if (segments.includes(code)) return {};
  if (site?.locales.some((locale) => segments.includes(locale.code)))
    return { refused: `is not the language of "${address}"` };
  // These are whole as they stand: no tool would put a language in front of them.
  if (typed.host || search || /\.\w+$/.test(pathname) || code === site?.defaultLocale) return {};
  return {
    refused: `is not in "${address}". Write /${code}/ into the address if it was there, or else clear the cell`,
  };
}

/** Of `en`, `en-GB`, `English` or `Inglês`. */
function codeOf(cell: string): string {
  const named = SITES.flatMap(({ locales }) => locales).find(({ code }) =>
    ['en', 'pt', code].some(
      (language) =>
        spelling(new Intl.DisplayNames(language, { type: 'language' }).of(code) ?? '') ===
        spelling(cell),
    ),
  );
  return named?.code ?? cell.toLowerCase().replace(/[-_].*/, '');
}
