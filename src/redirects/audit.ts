// What is wrong with a site's redirects, as far as can be told without asking for an address.
import type { LinkBase } from '../cms/links.ts';
import type { Notice } from '../notices/notice.ts';
import type { Problem } from '../notices/problem.ts';
import { defaultLocaleOf, originOf, pathOf, urlOf, type Hosting } from '../sites/addresses.ts';
import type { Site } from '../sites/site.ts';
import { rulesAt, rulesOf } from './editor-redirects.ts';
import { leadsToItself, locationIn, parseEntry, pathIn, type Entry } from './entries.ts';
import { bestMatch } from './old-addresses.ts';
import { problems } from './redirects.problems.ts';
import { findListed, listedOverPage, rulesIn, type ListedRule } from './table.ts';
import { locationOf } from './targets.ts';
import { isWildcard, looseness, withRest } from './wildcards.ts';

/** A site in one language. */
export interface Edition extends LinkBase {
  rootId: string;
  entries: readonly Entry[];
  published: readonly { id: string; path: string }[];
}

/** A redirect whose destination is still to be asked for, and where a notice about it belongs. */
export interface Ending {
  from: string;
  to: string;
  at: Pick<Notice, 'page' | 'language' | 'item' | 'module' | 'field' | 'property'>;
}

const FIELD = { module: 'siteRoot', field: 'redirects', property: 'redirects' };

export function onRoot({ site, locale, hosting, rootId }: Edition): Ending['at'] {
  return {
    ...FIELD,
    item: rootId,
    page: urlOf(site, locale, '', hosting),
    language: locale.culture,
  };
}

/** The entries that are refused, and the pages that a redirect of either kind hides. */
export function redirectNotices(edition: Edition, table: string): Notice[] {
  const refused = entryProblems(edition.entries, edition, table);
  return [
    ...refused.map((problem) => ({ ...problem, ...onRoot(edition) })),
    ...hidden(edition, table),
  ];
}

function entryProblems(entries: readonly Entry[], base: LinkBase, table: string): Problem[] {
  const effects = new Map<string, string>();
  return entries.flatMap((given) => {
    const entry = parseEntry(given, base.site);
    if ('code' in entry) return entry;
    const { typed: from, pairs, status, href, oldHost } = entry;
    if (leadsToItself(entry, base)) return problems.loop({ from });
    const [path, query] = [pathIn(entry, base), `?${pairs.join('&')}`];
    const key = (path ?? entry.from) + query;
    if (!effects.has(key)) effects.set(key, status + href);
    if (effects.get(key) !== status + href) return problems.conflict({ from });
    const row = path === undefined ? undefined : findListed(table, { ...base, path }, query);
    const same = row && !row.pageFirst && (row.rest === undefined || row.rest === '*');
    if (same && (row.rest === undefined || row.pairs.length >= pairs.length))
      return problems.overruled({ from, line: row.line });
    return oldHost ? problems.otherHost({ from, host: oldHost }) : [];
  });
}

function hidden(edition: Edition, table: string): Notice[] {
  const { site, locale, hosting } = edition;
  const rules = rulesOf(edition.entries, site);
  return edition.published.flatMap(({ id, path }) => {
    const row = listedOverPage(table, { site, locale, path });
    const entry = bestMatch(rulesAt(rules, { ...edition, path }), []);
    const byEditor = entry && (!row || looseness(entry.rest) < looseness(row.rest));
    const from = byEditor ? entry.typed : row && nameOf(row, hosting);
    if (!from) return [];
    const problem = problems.hidesPage({ from, page: pathOf(site, locale, path) });
    const at = byEditor ? onRoot(edition) : { item: id, language: locale.culture };
    return { ...problem, ...at, page: urlOf(site, locale, path, hosting) };
  });
}

export function endingsOfEntries(edition: Edition): Ending[] {
  return [...rulesOf(edition.entries, edition.site).values()].flat().flatMap((entry) => {
    const to = askable(entry.from, locationIn(entry, edition).href);
    return to ? { from: entry.typed, to, at: onRoot(edition) } : [];
  });
}

export function endingsOfRows(table: string, site: Site, hosting: Hosting): Ending[] {
  const language = defaultLocaleOf(site).culture;
  return rulesIn(table).flatMap((row) => {
    const to =
      row.from.split('/')[0] === site.key && askable(row.from, locationOf(row.to, hosting));
    const page = originOf(site, hosting) + row.from.slice(site.key.length);
    return to ? { from: nameOf(row, hosting), to, at: { page, language } } : [];
  });
}

/** Where the rest is carried over, only the page above it can be asked for. */
function askable(from: string, to: string): string | undefined {
  const url = new URL(to);
  if (!isWildcard(from) || !url.pathname.includes('*')) return to;
  const underPage = url.pathname.endsWith('/*') && !url.pathname.startsWith('/media/');
  return underPage ? withRest(to, '', url) : undefined;
}

function nameOf({ from, pairs, line }: ListedRule, hosting: Hosting): string {
  const query = pairs.length > 0 ? `?${pairs.join('&')}` : '';
  return `${new URL(locationOf(from, hosting)).pathname}${query} (redirects.csv:${line})`;
}
