import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '#src/log.ts';
import type { ListedRule } from '#src/redirects/table.ts';
import { locationOf, PRODUCTION } from '#src/redirects/targets.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { decode } from './decode.ts';
import { flatten } from './flatten.ts';
import { RedirectsError, type Remark } from './problems.ts';
import { rowsOf } from './rows.ts';
import { homeTakenBy, onlyRespells, ruleOf } from './rules.ts';

export const REDIRECTS_FILE = join(PROJECT_ROOT, 'redirects.csv');

export interface Redirects {
  /** Flattened, and in the order of their old addresses. */
  rules: ListedRule[];
  /** What was guessed or left out. */
  notes: Remark[];
}

/** Throws a `RedirectsError` with every problem that it finds. */
export function parseRedirects(bytes: Uint8Array): Redirects {
  const notes: Remark[] = [];
  const problems: Remark[] = [];
  const bySource = new Map<string, ListedRule>();
  for (const row of rowsOf(decode(bytes, notes), notes, problems)) {
    const { line } = row;
    const rule = ruleOf(row);
    if (typeof rule === 'string') {
      problems.push({ line, text: rule });
    } else if (onlyRespells(row, rule)) {
      notes.push({ line, text: `Left out: the site itself leads "${row.from}" to "${row.to}".` });
    } else {
      const earlier = bySource.get(sourceOf(rule));
      const home = homeTakenBy(rule);
      if (home) notes.push({ line, text: `This row takes the home page ${home} away.` });
      if (!earlier) bySource.set(sourceOf(rule), rule);
      else if (effectOf(earlier) !== effectOf(rule))
        problems.push({ line, text: conflict(earlier, rule) });
    }
  }
  const rules = flatten([...bySource.values()], problems);
  if (problems.length > 0) throw new RedirectsError(problems);
  if (rules.length === 0) notes.push({ line: 1, text: 'The file holds no redirect.' });
  const sorted = rules.map((rule) => ({ rule, source: sourceOf(rule) }));
  sorted.sort((a, b) => (a.source < b.source ? -1 : 1));
  return { rules: sorted.map(({ rule }) => rule), notes };
}

export function readRedirects(file: string): Redirects {
  try {
    return parseRedirects(readFileSync(file));
  } catch (cause) {
    throw new Error(`${file} cannot be used.\n${messageOf(cause)}`, { cause });
  }
}

/** The old address in its one spelling, on its production host. */
export function sourceOf({ from, pairs }: ListedRule): string {
  return locationOf(from, PRODUCTION) + (pairs.length > 0 ? `?${pairs.join('&')}` : '');
}

/** The destination, and whatever is unusual about the way there. */
export function targetText({ to, dropsQuery, pageFirst }: ListedRule): string {
  const ways = [dropsQuery && 'without the query', pageFirst && 'where there is no page'];
  return [locationOf(to, PRODUCTION), ...ways].filter(Boolean).join(', ');
}

function effectOf(rule: ListedRule): string {
  return `${targetText(rule)} (${rule.status})`;
}

function conflict(earlier: ListedRule, rule: ListedRule): string {
  return `A conflict: ${sourceOf(rule)} leads to ${effectOf(rule)} here, but to ${effectOf(earlier)} on line ${earlier.line}. Keep one.`;
}
