// What one row means.
import { pairsOf, parseTyped } from '#src/redirects/old-addresses.ts';
import { originOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { keyOf, type ListedRule } from '#src/redirects/table.ts';
import { addressInAnyEnvironment, PRODUCTION, targetOf } from '#src/redirects/targets.ts';
import { spelling } from './columns.ts';
import type { Row } from './rows.ts';

/** The gateway answers these before it looks for a redirect. */
const RESERVED = /^\/(api|ops|gate)(\/|$)|^\/robots\.txt$/;

/** A rule, or else a sentence that says what is wrong with the row. */
export function ruleOf({ line, from, to, status: typedStatus }: Row): ListedRule | string {
  if (!from) return `"${to}" has no old address.`;
  if (!to) return `"${from}" has no destination.`;
  const source = absolute(from, groupOrigin());
  if (!source) return `The old address "${from}" is not a web address.`;
  const address = addressInAnyEnvironment(source);
  if (!address) {
    return `No site is served at ${source.hostname}, so "${from}" would never be asked for. Add the host to src/sites/sites.ts, or leave the row out.`;
  }
  if (source.pathname.includes('*')) return `"${from}" is a pattern. List each address.`;
  if (RESERVED.test(source.pathname)) return `"${from}" is one of the Worker's own routes.`;
  const destination = absolute(to, source.origin);
  if (!destination) return `The destination "${to}" is not a web address.`;
  const status = statusOf(typedStatus);
  if (!status) return `The status "${typedStatus}" is neither 301 nor 302.`;
  const pairs = pairsOf(source.search);
  return { from: keyOf(address), pairs, status, line, to: targetOf(destination) };
}

/** Such as `/pt/Spa/` to `/pt/spa`, or http to https: no loop to its author, and done by the gateway. */
export function onlyRespells({ from, to }: Row, rule: ListedRule): boolean {
  const source = absolute(from, groupOrigin());
  const identical = source?.href === absolute(to, source?.origin ?? '')?.href;
  return rule.pairs.length === 0 && rule.from === rule.to && !identical;
}

function groupOrigin(): string {
  const site = SITES.find(({ group }) => group) ?? SITES[0];
  if (!site) throw new Error('src/sites/sites.ts lists no site.');
  return originOf(site, PRODUCTION);
}

function absolute(typed: string, origin: string): URL | undefined {
  // A spreadsheet's error, or a remark such as "to be decided", would pass for a relative path.
  if (/^(#|-+$|n\/?a$|tb[cd]$|null$|\?+$|[^/]*\s)/i.test(typed)) return undefined;
  const parsed = parseTyped(typed.normalize());
  if (!parsed || parsed.host) return parsed?.url;
  const { pathname, search, hash } = parsed.url;
  return new URL(origin + pathname + search + hash);
}

/** 307 and 308 differ from these only for a POST, which no page takes. */
function statusOf(typed: string): 301 | 302 | undefined {
  const number = /\d[\d.,]*(e\+?\d+)?/i.exec(typed)?.[0].replace(',', '.');
  const code = number ? String(Number(number)) : spelling(typed);
  if (/^(|301|308|perm.*|movedpermanently)$/.test(code)) return 301;
  return /^(302|307|temp.*|found)$/.test(code) ? 302 : undefined;
}
