// `filter`, `sort`, `skip` and `take`, for content and media alike.
import type { Entry } from '../store/query-index.ts';
import { invalidParameter, Refusal } from './answer.ts';

type Kind = 'content' | 'media';
type Compare = (a: Entry, b: Entry) => number;

const DEFAULT_TAKE = 10;
const collator = new Intl.Collator('en', { sensitivity: 'base' });

const SORTS = new Map<string, Compare>([
  ['createDate', (a, b) => a.createDate - b.createDate],
  ['updateDate', (a, b) => a.updateDate - b.updateDate],
  ['name', (a, b) => collator.compare(a.name, b.name)],
  ['sortOrder', (a, b) => a.sortOrder - b.sortOrder],
  ['level', (a, b) => a.ancestors.length - b.ancestors.length],
]);

export function runQuery(
  kind: Kind,
  entries: readonly Entry[],
  query: URLSearchParams,
): { total: number; ids: string[] } {
  const skip = count(query, 'skip', 0);
  const take = count(query, 'take', DEFAULT_TAKE);
  const filters = query.getAll('filter').map((filter) => filterOf(kind, filter));
  const sorts = query.getAll('sort').map((sort) => sortOf(kind, sort));
  const hits = entries
    .filter((entry) => filters.every((passes) => passes(entry)))
    .sort((a, b) => sorts.reduce((order, compare) => order || compare(a, b), 0));
  return {
    total: take === 0 && kind === 'content' ? 0 : hits.length,
    ids: hits.slice(skip, skip + take).map(({ id }) => id),
  };
}

export function unknownOption(option: 'Selector' | 'Filter' | 'Sort', value: string): Refusal {
  return new Refusal(400, `${option} option not found`, {
    detail: `"${value}" is not a ${option.toLowerCase()} option of the Delivery API.`,
  });
}

function count(query: URLSearchParams, name: string, fallback: number): number {
  const text = query.get(name);
  if (text === null) return fallback;
  if (/^-\d+$/.test(text)) throw new Refusal(500, `${name} must not be negative`);
  if (!/^\d+$/.test(text) || Number(text) >= 2 ** 31) throw invalidParameter(name, text);
  return Number(text);
}

function filterOf(kind: Kind, filter: string): (entry: Entry) => boolean {
  const [, field, not, list = ''] = /^(\w+):(!?)(.*)$/s.exec(filter) ?? [];
  const values = list.split(',').filter(Boolean);
  if (field === (kind === 'content' ? 'contentType' : 'mediaType')) {
    return ({ type }) => values.includes(type) === !not;
  }
  if (field === 'name') {
    return ({ name }) =>
      values.some((value) => name.toLowerCase().includes(value.toLowerCase())) === !not;
  }
  const [, date, sign, orEqual, text = ''] =
    /^(createDate|updateDate)([<>])(:?)(.*)$/s.exec(filter) ?? [];
  if (kind === 'media' || !date) throw unknownOption('Filter', filter);
  const limit = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  if (Number.isNaN(limit)) return () => true;
  return (entry) => {
    const time = date === 'createDate' ? entry.createDate : entry.updateDate;
    return time === limit ? Boolean(orEqual) : time > limit === (sign === '>');
  };
}

function sortOf(kind: Kind, sort: string): Compare {
  const [, field = '', direction = ''] = /^(\w+):(.*)$/s.exec(sort) ?? [];
  const compare = SORTS.get(field);
  if (!compare || (kind === 'media' && field === 'level')) throw unknownOption('Sort', sort);
  return direction.startsWith('asc') ? compare : (a, b) => compare(b, a);
}
