import { carryOver } from '#src/redirects/old-addresses.ts';
import { findListed, tableOf, type ListedRule } from '#src/redirects/table.ts';
import {
  addressInAnyEnvironment,
  locationOf,
  PRODUCTION,
  targetOf,
} from '#src/redirects/targets.ts';
import type { Remark } from './problems.ts';

const LINES_SHOWN = 10;

/** Each rule led to the end of its chain, and temporary if any step is. Loops go to `problems`. */
export function flatten(rules: readonly ListedRule[], problems: Remark[]): ListedRule[] {
  const table = tableOf(rules);
  const flat = new Map<number, ListedRule>();
  for (const first of rules) {
    const chain = new Map<number, ListedRule>();
    let next: ListedRule | undefined = first;
    while (next && !flat.has(next.line) && !chain.has(next.line)) {
      chain.set(next.line, next);
      next = after(next, table);
    }
    if (next && chain.has(next.line)) problems.push(loop([...chain.keys()], next));
    let end = next && flat.get(next.line);
    for (const rule of [...chain.values()].reverse()) {
      end = end ? joined(rule, end) : rule;
      flat.set(rule.line, end);
    }
  }
  return [...flat.values()];
}

function after({ to }: ListedRule, table: string): ListedRule | undefined {
  const url = new URL(locationOf(to, PRODUCTION));
  const address = addressInAnyEnvironment(url);
  return address && findListed(table, address, url.search);
}

function joined(rule: ListedRule, rest: ListedRule): ListedRule {
  const between = new URL(locationOf(rule.to, PRODUCTION));
  const to = targetOf(carryOver(locationOf(rest.to, PRODUCTION), between, rest.pairs));
  return { ...rule, to, status: rest.status === 302 ? 302 : rule.status };
}

function loop(chain: number[], { line, from }: ListedRule): Remark {
  const lines = chain.slice(chain.indexOf(line) + 1);
  const shown = lines.slice(0, LINES_SHOWN).map((at) => `line ${at}`);
  const way = lines.length > 0 ? `, by way of ${shown.join(', ')}` : '';
  const more = lines.length > LINES_SHOWN ? ' and more' : '';
  const text = `A loop: ${locationOf(from, PRODUCTION)} leads back to itself${way}${more}. Remove or correct a row.`;
  return { line, text };
}
