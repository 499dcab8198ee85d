// The redirects of redirects.csv, as one sorted text that is searched by halves where it lies.
// So however many there are, nothing is parsed or built when the Worker starts.
import { bestMatch, carryOver, pairsOf } from './old-addresses.ts';
import { defaultLocaleOf, type Address } from '../sites/addresses.ts';
import { isWildcard, restOf, withRest } from './wildcards.ts';

/** Of a chain. Each step may invoke `Pages`, and Cloudflare allows a request 32 invocations. */
export const MAX_STEPS = 20;

export interface ListedRule {
  /** From `keyOf`. A wildcard ends in `*`. */
  from: string;
  pairs: string[];
  status: 301 | 302;
  /** In the CSV file. */
  line: number;
  /** An outside URL, or a site's key followed by a path on its host. */
  to: string;
  /** The guest's own parameters do not go on to the destination. */
  dropsQuery?: boolean;
  /** It applies only where no page is published. */
  pageFirst?: boolean;
}

export interface Match extends ListedRule {
  /** What a wildcard's `*` stood for. */
  rest?: string | undefined;
}

/** It names no host, so that it holds in every environment. */
export function keyOf({ site, locale, path }: Address): string {
  return `${site.key}${site.prefix}${locale ? `/${locale.code}` : ''}${path}`;
}

/**
 * A rule with a query is filed under its rarest pair: thousands may share `/index.php?lang=pt`.
 * A wildcard is filed with its `*` in front, which keeps all wildcards together.
 */
export function tableOf(rules: readonly ListedRule[]): string {
  const uses = new Map<string, number>();
  const keysOf = ({ from, pairs }: ListedRule): string[] =>
    isWildcard(from) ? [`*${from.slice(0, -1)}`] : pairs.map((pair) => `${from}?${pair}`);
  for (const key of rules.flatMap(keysOf)) uses.set(key, (uses.get(key) ?? 0) + 1);
  const rows = rules.map((rule) => {
    const [key = rule.from] = keysOf(rule).sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0));
    const flags = (rule.dropsQuery ? 'q' : '') + (rule.pageFirst ? 'p' : '');
    return `${[key, rule.pairs.join('&'), rule.status + flags, rule.line, rule.to].join('\t')}\n`;
  });
  return rows.sort().join('');
}

/** The most specific rule. An address without a locale also stands for the default locale's. */
export function findListed(table: string, address: Address, search: string): Match | undefined {
  const { site, locale } = address;
  const keys = [address, ...(locale ? [] : [{ ...address, locale: defaultLocaleOf(site) }])].map(
    keyOf,
  );
  for (const from of keys) {
    const given = search && startsAt(table, `${from}?`) !== undefined ? pairsOf(search) : [];
    const filed = [from, ...given.map((pair) => `${from}?${pair}`)];
    const rule = bestMatch(
      filed.flatMap((key) => rulesUnder(table, key)),
      given,
    );
    if (rule) return rule;
  }
  // All the hotels of a host share `/media`, so only a wildcard within it takes a file.
  const media = `${site.key}/media/`;
  const isFile = keys[0]?.startsWith(media);
  const matches = isFile
    ? wildcardsOver(table, keyOf(address), media.length)
    : keys.flatMap((key) => wildcardsOver(table, key, site.key.length + 1));
  return matches.length > 0 ? bestMatch(matches, pairsOf(search)) : undefined;
}

/** The rule that keeps guests from a page published at this address. */
export function listedOverPage(table: string, address: Address): Match | undefined {
  const rule = findListed(table, address, '');
  return rule?.pageFirst ? undefined : rule;
}

/** It stops at the first length that no wildcard begins with: for most addresses, at once. */
function wildcardsOver(table: string, key: string, shortest: number): Match[] {
  const matches: Match[] = [];
  for (let length = shortest; length <= key.length + 1; length += 1) {
    const stem = `*${key}/`.slice(0, length + 1);
    if (startsAt(table, stem) === undefined) break;
    for (const rule of rulesUnder(table, stem)) {
      const rest = restOf(rule.from, key);
      // `/offers/*` may lead to `/offers`.
      const isDestination = rest === '' && rule.to.split(/[?#]/)[0] === key;
      if (!isDestination || rule.pairs.length > 0) matches.unshift({ ...rule, rest });
    }
  }
  return matches;
}

/** Where a guest who asked for `url` is sent. `location` is the rule's `to`, in this environment. */
export function destinationOf(
  rule: Pick<Match, 'rest' | 'pairs' | 'dropsQuery'>,
  location: string,
  url: URL,
): URL {
  const to = withRest(location, rule.rest, url);
  return rule.dropsQuery ? new URL(to) : carryOver(to, url, rule.pairs);
}

export function rulesIn(table: string): ListedRule[] {
  return table.split('\n').filter(Boolean).map(ruleOf);
}

function rulesUnder(table: string, key: string): ListedRule[] {
  const rules: ListedRule[] = [];
  let at = startsAt(table, `${key}\t`);
  while (at !== undefined && table.startsWith(`${key}\t`, at)) {
    const end = table.indexOf('\n', at);
    rules.push(ruleOf(table.slice(at, end)));
    at = end + 1;
  }
  return rules;
}

function ruleOf(row: string): ListedRule {
  const [key = '', query, status = '', line, to = ''] = row.split('\t');
  return {
    from: key.startsWith('*') ? `${key.slice(1)}*` : key.replace(/\?.*/, ''),
    pairs: query ? query.split('&') : [],
    status: status.startsWith('302') ? 302 : 301,
    line: Number(line),
    to,
    dropsQuery: status.includes('q'),
    pageFirst: status.includes('p'),
  };
}

/** Where the first row that begins with `prefix` is. */
function startsAt(table: string, prefix: string): number | undefined {
  let [low, high] = [0, table.length];
  while (low < high) {
    const start = table.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
    if (table.slice(start, start + prefix.length) < prefix) low = table.indexOf('\n', start) + 1;
    else high = start;
  }
  return table.startsWith(prefix, low) ? low : undefined;
}
