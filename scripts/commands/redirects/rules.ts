// What one row means.
import { pairsOf, parseTyped, RESERVED } from '#src/redirects/old-addresses.ts';
import { originOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { keyOf, type ListedRule } from '#src/redirects/table.ts';
import {
  addressInAnyEnvironment,
  locationOf,
  PRODUCTION,
  targetOf,
} from '#src/redirects/targets.ts';
import { plainForm, syntaxProblem, withStar } from '#src/redirects/syntax.ts';
import { isWildcard, restOf } from '#src/redirects/wildcards.ts';
import type { Row } from './cells.ts';

const HOMES = SITES.flatMap((site) =>
  site.locales.map((locale) => keyOf({ site, locale, path: '' })),
);

/** A rule, or else a sentence that says what is wrong with the row. */
export function ruleOf(row: Row): ListedRule | string {
  const { line, from, to, status = 301, dropsQuery, pageFirst } = row;
  if (!from) return `"${to}" has no old address.`;
  if (!to) return `"${from}" has no destination.`;
  const syntax = syntaxOf(row);
  if (syntax) return syntax;
  const source = absolute(from, groupOrigin());
  if (!source) return `The old address "${from}" is not a web address.`;
  const address = addressInAnyEnvironment(source);
  if (!address) {
    return `No site is served at ${source.hostname}, so "${from}" would never be asked for. Add the host to src/sites/sites.ts, or leave the row out.`;
  }
  if (/^\/media\/?\*$/i.test(source.pathname))
    return `"${from}" would take every picture off the sites. Name a folder within /media.`;
  if (SITES.some(({ prefix }) => prefix && address.path === `${prefix}*`))
    return `"${from}" stops at a hotel's name. Write "${from.replace('*', '/*')}".`;
  if (RESERVED.test(source.pathname)) return `"${from}" is one of the Worker's own routes.`;
  const destination = absolute(isWildcard(source.pathname) ? withStar(to) : to, source.origin);
  if (!destination) return `The destination "${to}" is not a web address.`;
  const pairs = pairsOf(source.search);
  return {
    from: keyOf(address),
    pairs,
    status,
    line,
    to: targetOf(destination),
    ...(dropsQuery && { dropsQuery }),
    ...(pageFirst && { pageFirst }),
  };
}

function syntaxOf({ from, to, isRegex }: Row): string | undefined {
  switch (isRegex ? 'pattern' : syntaxProblem(from, to)) {
    case 'fragment':
      return `"${from}" has a fragment, which no server sees: the row would redirect the whole page. Remove the row, or the part from "#".`;
    case 'noRest':
      return `"${to}" asks for the rest of the old address, but "${from}" does not end in *.`;
    case 'misplacedRest':
      return `"${to}" may have one *, in its path, as in /pt/noticias/*.`;
    case 'pattern': {
      const plain = plainForm(from, to);
      const advice = plain
        ? `Write it as the plain row ${plain.from},${plain.to}`
        : 'List each address, or write a row such as /blog/*,/pt/noticias/*';
      return `"${from}" to "${to}" is a pattern, and the only one supported is a * at the end. ${advice}`;
    }
    case undefined:
      return undefined;
  }
}

/** That may be meant, as when a hotel closes, but is too grave to pass without a word. */
export function homeTakenBy({ from, pairs, to, pageFirst }: ListedRule): string | undefined {
  if (pairs.length > 0 || pageFirst) return undefined;
  const home = HOMES.find((key) =>
    isWildcard(from) ? key !== to && restOf(from, key) !== undefined : key === from,
  );
  return home && locationOf(home, PRODUCTION);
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
