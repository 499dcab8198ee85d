// The redirects of redirects.csv, as one sorted text that is searched by halves where it lies.
// So however many there are, nothing is parsed or built when the Worker starts.
import { bestMatch, pairsOf } from './old-addresses.ts';
import { defaultLocaleOf, type Address } from '../sites/addresses.ts';

export interface ListedRule {
  /** From `keyOf`. */
  from: string;
  pairs: string[];
  status: 301 | 302;
  /** In the CSV file. */
  line: number;
  /** An outside URL, or a site's key followed by a path on its host. */
  to: string;
}

/** It names no host, so that it holds in every environment. */
export function keyOf({ site, locale, path }: Address): string {
  return `${site.key}${site.prefix}${locale ? `/${locale.code}` : ''}${path}`;
}

/** A rule with a query is filed under its rarest pair: thousands may share `/index.php?lang=pt`. */
export function tableOf(rules: readonly ListedRule[]): string {
  const uses = new Map<string, number>();
  const keysOf = ({ from, pairs }: ListedRule): string[] => pairs.map((pair) => `${from}?${pair}`);
  for (const key of rules.flatMap(keysOf)) uses.set(key, (uses.get(key) ?? 0) + 1);
  const rows = rules.map((rule) => {
    const [key = rule.from] = keysOf(rule).sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0));
    return `${[key, rule.pairs.join('&'), rule.status, rule.line, rule.to].join('\t')}\n`;
  });
  return rows.sort().join('');
}

/** An address without a locale also stands for the same one in the default locale. */
export function findListed(
  table: string,
  address: Address,
  search: string,
): ListedRule | undefined {
  const from = keyOf(address);
  const given = search && startsAt(table, `${from}?`) !== undefined ? pairsOf(search) : [];
  const keys = [from, ...given.map((pair) => `${from}?${pair}`)];
  const rule = bestMatch(
    keys.flatMap((key) => rulesUnder(table, key, from)),
    given,
  );
  if (rule || address.locale) return rule;
  return findListed(table, { ...address, locale: defaultLocaleOf(address.site) }, search);
}

function rulesUnder(table: string, key: string, from: string): ListedRule[] {
  const rules: ListedRule[] = [];
  let at = startsAt(table, `${key}\t`);
  while (at !== undefined && table.startsWith(`${key}\t`, at)) {
    const end = table.indexOf('\n', at);
    const [, query, status, line, to = ''] = table.slice(at, end).split('\t');
    const pairs = query ? query.split('&') : [];
    rules.push({ from, pairs, status: status === '302' ? 302 : 301, line: Number(line), to });
    at = end + 1;
  }
  return rules;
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
