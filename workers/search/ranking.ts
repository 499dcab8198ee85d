import type { Database } from '../runtime/database.ts';
import type { Query, Term } from './terms.ts';
import { folded } from './words.ts';

/** For title, headings, body and meta text. */
const WEIGHTS = '10, 3, 1, 0.5';

type Closeness = Exclude<keyof Term, 'word'>;

/** Best first. A page is in the first tier where every term matches that closely, in that place. */
const TIERS: [Closeness, 'name' | 'anywhere'][] = [
  ['exact', 'name'],
  ['extended', 'name'],
  ['exact', 'anywhere'],
  ['any', 'name'],
  ['extended', 'anywhere'],
  ['begun', 'anywhere'],
];

export interface Scope {
  site: string;
  locale: string;
  /** Empty for all. */
  contentTypes: string[];
}

export interface Ranked {
  key: number;
  score: number;
}

interface Named extends Ranked {
  title: string;
}

export const oneOf = (phrases: string[]): string => `(${phrases.join(' OR ')})`;

const allOf = (terms: Term[], closeness: Closeness): string =>
  terms.map((term) => oneOf(term[closeness])).join(' AND ');

/** Orders the pages of one hotel in one language. */
export class Ranking {
  readonly #sql: Database['query'];
  readonly #scope: Scope;

  constructor(sql: Database['query'], scope: Scope) {
    this.#sql = sql;
    this.#scope = scope;
  }

  matches(term: Term): boolean {
    return this.#select('key', oneOf(term.any), 'LIMIT 1').length > 0;
  }

  /** The whole part of a score is the page's tier. Above them all is the page of that very name. */
  withEveryTerm({ terms, pairs, whole }: Query): Ranked[] {
    const pages = this.#relevant(allOf(terms, 'any'), pairs);
    if (pages.length === 0) return [];
    const tiers = TIERS.map(([closeness, place]) => {
      const match = allOf(terms, closeness);
      return this.#keys(place === 'name' ? `title: (${match})` : match);
    });
    return raised(pages, ({ key, title }) => {
      if (folded(title.toLowerCase()) === whole) return tiers.length + 1;
      const tier = tiers.findIndex((keys) => keys.has(key));
      return tier < 0 ? 0 : tiers.length - tier;
    });
  }

  /** The whole part of a score is the number of terms that the page has. */
  withMostTerms({ terms, pairs }: Query): Ranked[] {
    const pages = this.#relevant(oneOf(terms.flatMap(({ any }) => any)), pairs);
    const termsIn = this.#counter(terms.map(({ any }) => oneOf(any)));
    return raised(pages, ({ key }) => termsIn(key));
  }

  /** Scores below 1: words that stand together as typed, and BM25. */
  #relevant(match: string, pairs: string[]): Named[] {
    const columns = `key, title, 1 - 1 / (1 - bm25(words, ${WEIGHTS})) score`;
    const pages = this.#select<Named>(columns, match, 'ORDER BY length(title), result');
    if (pages.length === 0) return [];
    const pairsIn = this.#counter(pairs);
    return pages.map(({ key, title, score }) => ({
      key,
      title,
      score: (score + pairsIn(key)) / (1 + pairs.length),
    }));
  }

  /** Tells how many of the matches a page has. */
  #counter(matches: string[]): (key: number) => number {
    const found = matches.map((match) => this.#keys(match));
    return (key) => found.filter((keys) => keys.has(key)).length;
  }

  #keys(match: string): Set<number> {
    return new Set(this.#select<{ key: number }>('key', match).map(({ key }) => key));
  }

  #select<Row>(columns: string, match: string, ending = ''): Row[] {
    const { site, locale, contentTypes } = this.#scope;
    return this.#sql<Row>(
      `SELECT ${columns} FROM words CROSS JOIN pages ON key = words.rowid
        WHERE words MATCH ?1 AND site = ?2 AND locale = ?3
        AND (?4 = '[]' OR type IN (SELECT value FROM json_each(?4))) ${ending}`,
      ...[match, site, locale, JSON.stringify(contentTypes)],
    );
  }
}

function raised(pages: Named[], by: (page: Named) => number): Ranked[] {
  return pages
    .map((page) => ({ key: page.key, score: page.score + by(page) }))
    .sort((a, b) => b.score - a.score);
}
