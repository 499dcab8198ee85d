// What a cell does to its row, by its column's role.
import { parseTyped } from '#src/redirects/old-addresses.ts';
import { canonicalPath } from '#src/sites/addresses.ts';
import { looksLikeAddress, type Role } from './columns.ts';
import { inLanguage, onSite } from './scope.ts';
import { flagOf, isPast, kindOf, spelling, statusOf } from './words.ts';

export interface Row {
  line: number;
  from: string;
  to: string;
  status?: 301 | 302;
  isRegex?: boolean;
  dropsQuery?: boolean;
  pageFirst?: boolean;
}

/** A change to the row, or that it is switched off, or why it cannot be honoured. */
type Effect = Partial<Row> | 'off' | { refused: string };
type Reader = (cell: string, row: Row, heading: string) => Effect;

const UNSUPPORTED = { refused: 'is not supported. Clear the cell, or remove the row' };

const flag =
  (read: (on: boolean, row: Row) => Effect): Reader =>
  (cell, row) => {
    const on = flagOf(cell);
    return on === undefined ? { refused: 'is neither yes nor no' } : read(on, row);
  };

/** In the order in which they are read: a row that is off needs no other cell to be right. */
export const READERS: Record<Exclude<Role, 'from' | 'to'>, Reader> = {
  on: flag((on) => (on ? {} : 'off')),
  // Rank Math's "ignore" holds "case", which never matters here.
  off: (cell, ...rest) => (cell === 'case' ? {} : flag((on) => (on ? 'off' : {}))(cell, ...rest)),
  end: (cell) => (flagOf(cell) === false ? {} : dated(cell, 'off')),
  start: (cell) => dated(cell, {}),
  otherFrom: (cell, { from }) => rival(cell, from, 'old address'),
  otherTo: (cell, { to }) => rival(cell, to, 'destination'),
  status: (cell, row, heading) => {
    const status = statusOf(cell);
    if (status) return withStatus(status, row);
    // Beside a code, a "Type" may be the page's and a number a crawler's finding. A "Status" may say "not yet".
    const aside =
      row.status &&
      (/^\d/.test(cell) ||
        !/^(stat(us|e)|estado|situacao|action|acc?ao|mod[eo])$/.test(spelling(heading)));
    return (
      ofKind(cell, row) ??
      (aside ? {} : { refused: 'is not 301, 302, or a word such as active or disabled' })
    );
  },
  kind: (cell, row) => {
    const status = statusOf(cell);
    return status ? withStatus(status, row) : (ofKind(cell, row) ?? {});
  },
  permanent: permanence(301, 302),
  temporary: permanence(302, 301),
  // A yes or a no, or else the expression itself.
  regex: (cell, row, heading) =>
    flagOf(cell) === undefined && (!row.from || /[(^$*\\]/.test(cell))
      ? { isRegex: true, from: cell }
      : flag((on) => (on ? { isRegex: true } : {}))(cell, row, heading),
  match: (cell, row) => ofKind(cell, row) ?? UNSUPPORTED,
  wildcard: flag((on, row) => (on ? starred(row) : {})),
  subpaths: flag((on, { from }) => (on ? { from: withRestOfPath(from) } : {})),
  keepsRest: flag((on, { from, to }) =>
    on && /\*(\?|$)/.test(from) ? { to: withRestOfPath(to) } : {},
  ),
  keepsQuery: flag((on) => ({ dropsQuery: !on })),
  dropsQuery: flag((on) => ({ dropsQuery: on })),
  force: flag((on) => ({ pageFirst: !on })),
  query: (cell, { from }) =>
    /^\?|=/.test(cell) ? { from: withQuery(from || '/', cell) } : NO_QUERY,
  toQuery: (cell, { to }) => (/^\?|=/.test(cell) ? { to: to && withQuery(to, cell) } : NO_QUERY),
  fragment: () => ({
    refused: 'is a fragment, which no server sees. If it is the destination’s, write it there',
  }),
  toFragment: (cell, { to }) => ({
    to: to && `${to.replace(/#.*/, '')}#${cell.replace(/^#/, '')}`,
  }),
  toSite: (cell, row) => onSite(cell, row, 'to'),
  site: (cell, row) => onSite(cell, row, 'from'),
  language: (cell, { from }) => inLanguage(cell, from),
  toLanguage: (cell, { to }) => inLanguage(cell, to),
  condition: (cell) => (flagOf(cell) === false ? {} : UNSUPPORTED),
};

const NO_QUERY = { refused: 'is not a query, such as id=12' };

function withStatus(status: 301 | 302, row: Row): Effect {
  return row.status && row.status !== status
    ? { refused: `means ${status}, but another cell says ${row.status}` }
    : { status };
}

function permanence(ifYes: 301 | 302, ifNo: 301 | 302): Reader {
  return (cell, row, heading) => {
    const on = flagOf(cell);
    const status = on === undefined ? statusOf(cell) : on ? ifYes : ifNo;
    if (!status) return { refused: 'is neither yes nor no' };
    // A crawler gives the first step's code, and says apart whether any step is temporary.
    return /chain/i.test(heading) ? (on ? { status } : {}) : withStatus(status, row);
  };
}

function ofKind(cell: string, row: Row): Effect | undefined {
  const kind = kindOf(cell);
  if (kind === 'unsupported')
    return {
      refused: 'is no plain 301 or 302. Remove the row: an address with no page answers 404',
    };
  if (kind === 'prefix') return { from: row.from.replace(/\*?$/, '*') };
  if (kind === 'wildcard') return starred(row);
  if (kind === 'regex') return { isRegex: true };
  return kind === 'plain' ? {} : kind;
}

function starred({ from }: Row): Effect {
  return from.includes('*') ? {} : { refused: 'needs a * at the end of the old address' };
}

/** The file is read once, by the build, so nothing in it can begin or end later. */
function dated(cell: string, ifPast: Effect): Effect {
  const past = isPast(cell, new Date());
  if (past === undefined) return { refused: 'is not a clear date. Write it as 2025-12-31' };
  return past
    ? ifPast
    : {
        refused:
          'has not passed, and a redirect cannot be timed. Clear the cell, or have an editor publish it on the day',
      };
}

function rival(cell: string, chosen: string, what: string): Effect {
  const pathOf = (typed: string): string => canonicalPath(parseTyped(typed)?.url.pathname ?? '');
  return looksLikeAddress(cell) && pathOf(cell) !== pathOf(chosen)
    ? { refused: `and "${chosen}" could each be the ${what}. Remove or rename one column` }
    : {};
}

function withQuery(address: string, query: string): string {
  const joined = (before: string): string =>
    before + (before.includes('?') ? '&' : '?') + query.replace(/^\?/, '');
  return address.replace(/^[^#]*/, joined);
}

function withRestOfPath(address: string): string {
  return address.replace(/^[^?#]*/, (path) =>
    path.endsWith('*') ? path : path.replace(/\/?$/, '/*'),
  );
}
