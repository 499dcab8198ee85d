import {
  destinationOf,
  findListed,
  MAX_STEPS,
  tableOf,
  type ListedRule,
  type Match,
} from '#src/redirects/table.ts';
import {
  addressInAnyEnvironment,
  locationOf,
  PRODUCTION,
  targetOf,
} from '#src/redirects/targets.ts';
import { isWildcard } from '#src/redirects/wildcards.ts';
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
  const flattened = [...flat.values()];
  if (problems.length === 0) problems.push(...loopsOfWildcards(flattened));
  return flattened;
}

/** A step that depends on the guest's address or on the CMS is left for the gateway to take. */
function after({ from, to }: ListedRule, table: string): ListedRule | undefined {
  if (isWildcard(from) && to.includes('*')) return undefined;
  const next = matchAt(new URL(locationOf(to, PRODUCTION)), table);
  return next && !isWildcard(next.from) && !next.pageFirst ? next : undefined;
}

/** Follows a made-up address through each rule, as the gateway would. */
function loopsOfWildcards(rules: readonly ListedRule[]): Remark[] {
  if (!rules.some(({ from }) => isWildcard(from))) return [];
  const table = tableOf(rules);
  const reported = new Set<number>();
  return rules.flatMap((first) => {
    const to = isWildcard(first.from) ? first.to.replace('*', 'any-page') : first.to;
    let url = new URL(locationOf(to, PRODUCTION));
    const lines = [first.line];
    for (let next = matchAt(url, table); next && !next.pageFirst; next = matchAt(url, table)) {
      if (reported.has(next.line)) return [];
      if (lines.push(next.line) > MAX_STEPS) {
        for (const line of lines) reported.add(line);
        const { line, from } = next;
        if (lines.indexOf(line) === MAX_STEPS)
          return { line: first.line, text: `It begins a chain of over ${MAX_STEPS} steps.` };
        return loop([...new Set(lines.slice(lines.indexOf(line)))], { ...first, line, from });
      }
      url = destinationOf(next, locationOf(next.to, PRODUCTION), url);
    }
    return [];
  });
}

function matchAt(url: URL, table: string): Match | undefined {
  const address = addressInAnyEnvironment(url);
  return address && findListed(table, address, url.search);
}

function joined(rule: ListedRule, rest: ListedRule): ListedRule {
  const between = new URL(locationOf(rule.to, PRODUCTION));
  const to = targetOf(destinationOf(rest, locationOf(rest.to, PRODUCTION), between));
  const status = rest.status === 302 ? 302 : rule.status;
  return { ...rule, to, status, ...(rest.dropsQuery && { dropsQuery: true }) };
}

function loop(chain: number[], { line, from }: ListedRule): Remark {
  const lines = chain.slice(chain.indexOf(line) + 1);
  const shown = lines.slice(0, LINES_SHOWN).map((at) => `line ${at}`);
  const way = lines.length > 0 ? `, by way of ${shown.join(', ')}` : '';
  const more = lines.length > LINES_SHOWN ? ' and more' : '';
  const text = `A loop: ${locationOf(from, PRODUCTION)} leads back to itself${way}${more}. Remove or correct a row.`;
  return { line, text };
}
