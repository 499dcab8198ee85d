// Follows redirects of all three kinds to their end. Each step is stored on its own, under its own
// tags, so a chain is as fresh as its parts.
import { table } from 'virtual:redirects';
import { asUtf8, bestMatch, pairsOf } from '#src/redirects/old-addresses.ts';
import { addressOf, defaultLocaleOf, pathOf, urlOf, type Address } from '#src/sites/addresses.ts';
import { fetchCached, type Visit } from '#workers/runtime/visit.ts';
import { RULES_OFF, unpackRules } from '#workers/render/query-rules.ts';
import type { EditorRule } from '#src/redirects/editor-redirects.ts';
import { destinationOf, findListed, MAX_STEPS, type Match } from '#src/redirects/table.ts';
import { looseness, restOf } from '#src/redirects/wildcards.ts';
import { addressInAnyEnvironment, locationOf, targetOf } from '#src/redirects/targets.ts';

export interface Moved {
  kind: 'moved';
  status: 301 | 302;
  to: URL;
  /** Tells this rule from every other. */
  rule: string;
  /** Of the cache's answer, where it gave one. */
  cacheStatus: string | null;
}

export interface Stayed {
  kind: 'stayed';
  response: Response;
  /** The page's address in its one spelling, without a query. */
  canonical: string;
  /** Hand-written rules were passed over, because they form a loop. */
  rulesOff: boolean;
}

export async function resolve(visit: Visit, url: URL, given: Address): Promise<Moved | Stayed> {
  const address = respelled(visit, url) ?? given;
  const first = await step(visit, url, address, false);
  if (first.kind === 'stayed') return first;
  const chain = [first];
  for (let last = first; chain.length <= MAX_STEPS; chain.push(last)) {
    const next = await onward(visit, last.to);
    if (next instanceof URL) {
      const temporary = chain.some(({ status }) => status === 302);
      return { ...first, status: temporary ? 302 : 301, to: next };
    }
    last = next;
    const again = chain.findIndex(({ rule }) => rule === next.rule);
    if (again === 0) break;
    // The loop lies further on. Its first address refuses it too, and shows what it has.
    const entrance = chain[again - 1];
    if (entrance) return { ...first, status: 302, to: entrance.to };
  }
  const steps = [url, ...chain.map(({ to }) => to)].map(({ pathname }) => pathname);
  const problem = chain.length > MAX_STEPS ? `It has over ${MAX_STEPS} steps.` : 'It is a loop.';
  visit.log('error', 'redirect.refused', { from: steps.join(' -> '), problem });
  // Umbraco's own redirects alone cannot loop: each leads to a published page.
  return step(visit, url, address, true);
}

/** The next step from a destination, or else the final spelling of it. */
async function onward(visit: Visit, typed: URL): Promise<Moved | URL> {
  const { hosting } = visit;
  // An editor may paste a production address into any environment's CMS.
  const pasted = !addressOf(typed, hosting.environment) && addressInAnyEnvironment(typed);
  const url = pasted ? new URL(locationOf(targetOf(typed), hosting)) : typed;
  const address = addressOf(url, hosting.environment);
  if (!address || url.pathname.startsWith('/media/')) return url;
  const next = await step(visit, url, address, false);
  if (next.kind === 'moved') return next;
  await next.response.body?.cancel();
  const isPage = address.locale || !address.path || next.response.ok;
  return isPage ? new URL(next.canonical + url.search + url.hash) : url;
}

async function step(
  visit: Visit,
  url: URL,
  address: Address,
  rulesOff: boolean,
): Promise<Moved | Stayed> {
  const listed = rulesOff ? undefined : findListed(table, address, url.search);
  if (listed && listed.rest === undefined && !listed.pageFirst) return byRow(visit, url, listed);
  // Asked even for an odd spelling, so that an address which has also moved takes a single hop.
  const { site, path, locale = defaultLocaleOf(site) } = address;
  const canonical = urlOf(site, locale, path, visit.hosting);
  const pathname = pathOf(site, locale, path);
  const response = await fetchCached(visit, site, rulesOff ? `${pathname}?${RULES_OFF}` : pathname);
  // In a flood, the answer may be a wildcard's stored one, whatever was asked for.
  const entry = rulesOff ? undefined : entryFor(response, url, path);
  const rule = entry ?? umbracosOwn(response);
  const rowWins = listed?.pageFirst
    ? response.status === 404 && !entry
    : !entry || looseness(listed?.rest) <= looseness(entry.rest);
  if (listed && rowWins) {
    await response.body?.cancel();
    return byRow(visit, url, listed);
  }
  if (!rule) return { kind: 'stayed', response, canonical, rulesOff };
  await response.body?.cancel();
  return {
    kind: 'moved',
    status: rule.status,
    to: destinationOf(rule, rule.location, url),
    rule: `${canonical}?${rule.pairs.join('&')}`,
    cacheStatus: response.headers.get('cf-cache-status'),
  };
}

function byRow({ hosting }: Visit, url: URL, row: Match): Moved {
  const to = destinationOf(row, locationOf(row.to, hosting), url);
  const rule = `${row.line} ${row.rest ?? ''}`;
  return { kind: 'moved', status: row.status, to, rule, cacheStatus: null };
}

function entryFor(
  response: Response,
  url: URL,
  path: string,
): (EditorRule & Pick<Match, 'rest'>) | undefined {
  const rules = unpackRules(response).map((rule) => ({
    ...rule,
    rest: rule.wildcard && restOf(rule.wildcard, path),
  }));
  return rules.length > 0 ? bestMatch(rules, pairsOf(url.search)) : undefined;
}

function umbracosOwn({ status, headers }: Response): EditorRule | undefined {
  const location = headers.get('location');
  return location ? { pairs: [], status: status === 302 ? 302 : 301, location } : undefined;
}

/** Whether redirects.csv has a row for the request. */
export function isListed(visit: Visit): boolean {
  const { address, url } = visit;
  return findListed(table, respelled(visit, url) ?? address, url.search) !== undefined;
}

/** For an old link whose accents are encoded in Latin-1. */
function respelled({ hosting }: Visit, { hostname, pathname }: URL): Address | undefined {
  if (!pathname.includes('%')) return undefined;
  return addressOf({ hostname, pathname: asUtf8(pathname) }, hosting.environment);
}
