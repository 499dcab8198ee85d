// Follows redirects of all three kinds to their end. Each step is stored on its own, under its own
// tags, so a chain is as fresh as its parts.
import { table } from 'virtual:redirects';
import { asUtf8, bestMatch, carryOver, pairsOf } from '#src/redirects/old-addresses.ts';
import { addressOf, defaultLocaleOf, pathOf, urlOf, type Address } from '#src/sites/addresses.ts';
import { fetchCached, type Visit } from '#workers/runtime/visit.ts';
import { RULES_OFF, unpackRules } from '#workers/render/query-rules.ts';
import { findListed } from '#src/redirects/table.ts';
import { addressInAnyEnvironment, locationOf, targetOf } from '#src/redirects/targets.ts';

/** Each step may invoke `Pages`, and Cloudflare allows a request 32 invocations. */
const MAX_STEPS = 20;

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
  if (listed) {
    const to = carryOver(locationOf(listed.to, visit.hosting), url, listed.pairs);
    return { kind: 'moved', status: listed.status, to, rule: `${listed.line}`, cacheStatus: null };
  }
  // Asked even for an odd spelling, so that an address which has also moved takes a single hop.
  const { site, path, locale = defaultLocaleOf(site) } = address;
  const canonical = urlOf(site, locale, path, visit.hosting);
  const pathname = pathOf(site, locale, path);
  const response = await fetchCached(visit, site, rulesOff ? `${pathname}?${RULES_OFF}` : pathname);
  const location = response.headers.get('location');
  const rule =
    (url.search && bestMatch(unpackRules(response), pairsOf(url.search))) ||
    (location && ({ pairs: [], status: response.status === 302 ? 302 : 301, location } as const));
  if (!rule) return { kind: 'stayed', response, canonical, rulesOff };
  await response.body?.cancel();
  return {
    kind: 'moved',
    status: rule.status,
    to: carryOver(rule.location, url, rule.pairs),
    rule: `${canonical}?${rule.pairs.join('&')}`,
    cacheStatus: response.headers.get('cf-cache-status'),
  };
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
