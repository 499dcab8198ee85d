// The index's tables. `items` is what the catalogue sent; the other two are made from it.
import type { Item } from '#src/cms/answers.ts';
import type { SearchResult, SearchResults } from '#src/load/search.ts';
import {
  migrate,
  readFact,
  writeFact,
  type Database,
  type Migrations,
} from '../runtime/database.ts';
import { excerptOf, indexable, MARKS } from './excerpt.ts';
import { entryOf, entryRecipe, type SearchEntry } from './search-entry.ts';

const MIGRATIONS: Migrations = [
  [
    `CREATE TABLE items (
      key INTEGER PRIMARY KEY, id TEXT NOT NULL, culture TEXT NOT NULL, item TEXT NOT NULL,
      UNIQUE (id, culture))`,
  ],
];

/** A row may have 2 MB, and `words` holds headings twice: developers.cloudflare.com/durable-objects/platform/limits */
const MAX_ITEM_BYTES = 1_000_000;
const EXCERPT_WORDS = 28;
/** For title, headings, body and meta text. */
const WEIGHTS = '10, 3, 1, 0.5';

export interface SearchChange {
  id: string;
  culture: string;
  /** As the CMS now answers; missing when it is no longer published in that culture. */
  item: Item | undefined;
}

export interface SearchRequest {
  query: string;
  site: string;
  locale: string;
  page: number;
  pageSize: number;
  /** Empty for all. */
  contentTypes: string[];
  /** Gives the last page in place of one past it. */
  withinRange?: boolean;
}

export class SearchStore {
  readonly #sql: Database['query'];

  constructor(database: Database) {
    this.#sql = database.query;
    migrate(database, MIGRATIONS);
    const recipe = entryRecipe();
    if (readFact(database, 'recipe') === recipe) return;
    database.transaction(() => {
      this.#rebuild();
      writeFact(database, 'recipe', recipe);
    });
  }

  /** False for an item too large to keep, which is then not found. */
  apply({ id, culture, item }: SearchChange): boolean {
    const identity = [id.toLowerCase(), culture.toLowerCase()];
    const removal = 'DELETE FROM items WHERE id = ? AND culture = ? RETURNING key';
    for (const { key } of this.#sql<{ key: number }>(removal, ...identity)) {
      this.#sql('DELETE FROM pages WHERE key = ?', key);
      this.#sql('DELETE FROM words WHERE rowid = CAST(? AS INTEGER)', key);
    }
    if (!item) return true;
    const json = JSON.stringify(item);
    if (new TextEncoder().encode(json).length > MAX_ITEM_BYTES) return false;
    const insertion = 'INSERT INTO items (id, culture, item) VALUES (?, ?, ?) RETURNING key';
    const [row] = this.#sql<{ key: number }>(insertion, ...identity, json);
    if (row) this.#index(row.key, entryOf(item, culture));
    return true;
  }

  search(request: SearchRequest): SearchResults {
    const { query, page, pageSize } = request;
    const match = matchOf(query);
    const { total, items } = match ? this.#find(match, request) : { total: 0, items: [] };
    const totalPages = Math.ceil(total / pageSize);
    if (request.withinRange && total > 0 && page > totalPages)
      return this.search({ ...request, page: totalPages });
    return { query, total, page, pageSize, totalPages, items };
  }

  #find(match: string, request: SearchRequest): Pick<SearchResults, 'total' | 'items'> {
    const { site, locale, contentTypes, page, pageSize } = request;
    const matching = `FROM words CROSS JOIN pages ON key = words.rowid
      WHERE words MATCH ?1 AND site = ?2 AND locale = ?3
      AND (?4 = '[]' OR type IN (SELECT value FROM json_each(?4)))`;
    const values = [match, site, locale, JSON.stringify(contentTypes)];
    const [count] = this.#sql<{ total: number }>(`SELECT count(*) total ${matching}`, ...values);
    // Relevance is squeezed below 1, and a name that holds every word adds 1: titles come first.
    const ranked = this.#sql<{ key: number; result: string; score: number }>(
      `SELECT key, result, (key IN (SELECT rowid FROM words WHERE words MATCH ?5))
        + 1 - 1 / (1 - bm25(words, ${WEIGHTS})) score
      ${matching} ORDER BY score DESC, length(title), result LIMIT ?6 OFFSET ?7`,
      ...values,
      `title: (${match})`,
      pageSize,
      (page - 1) * pageSize,
    );
    const items = ranked.map(({ key, result, score }): SearchResult => {
      // Written by #index.
      const { imageDesktop, imageMobile, ...page } = JSON.parse(result) as SearchEntry['result'];
      const excerpt = this.#excerpt(match, key);
      return { ...page, excerpt, score: Number(score.toPrecision(7)), imageDesktop, imageMobile };
    });
    return { total: count?.total ?? 0, items };
  }

  #excerpt(match: string, key: number): string {
    const snippet = (column: number): string =>
      `snippet(words, ${column}, ?1, ?2, '…', ${EXCERPT_WORDS})`;
    // The cast: a bound number is a real, and FTS5 ignores a rowid that is not an integer.
    const [parts] = this.#sql<Parameters<typeof excerptOf>[0]>(
      `SELECT ${snippet(0)} title, ${snippet(2)} body, ${snippet(3)} meta
        FROM words WHERE words MATCH ?3 AND rowid = CAST(?4 AS INTEGER)`,
      ...MARKS,
      match,
      key,
    );
    return parts ? excerptOf(parts) : '';
  }

  #index(key: number, entry: SearchEntry | undefined): void {
    if (!entry) return;
    const { site, locale, result, headings, body, meta } = entry;
    const page = [key, site, locale, result.contentType, JSON.stringify(result)];
    this.#sql('INSERT INTO pages VALUES (?, ?, ?, ?, ?)', ...page);
    this.#sql(
      'INSERT INTO words (rowid, title, headings, body, meta) VALUES (?, ?, ?, ?, ?)',
      key,
      ...[result.name, headings, body, meta].map(indexable),
    );
  }

  #rebuild(): void {
    this.#sql('DROP TABLE IF EXISTS pages');
    this.#sql('DROP TABLE IF EXISTS words');
    this.#sql(`CREATE TABLE pages (
      key INTEGER PRIMARY KEY, site TEXT NOT NULL, locale TEXT NOT NULL, type TEXT NOT NULL,
      result TEXT NOT NULL)`);
    this.#sql(`CREATE VIRTUAL TABLE words USING fts5(
      title, headings, body, meta, tokenize = 'unicode61 remove_diacritics 2')`);
    // One at a time, so that only one item is ever in memory.
    for (const { key } of this.#sql<{ key: number }>('SELECT key FROM items')) {
      const [row] = this.#sql<{ culture: string; item: string }>(
        'SELECT * FROM items WHERE key = ?',
        key,
      );
      // Written by apply.
      if (row) this.#index(key, entryOf(JSON.parse(row.item) as Item, row.culture));
    }
  }
}

/** Every word, as a quoted prefix. Nothing else of the query reaches FTS5, so it has no operators. */
function matchOf(query: string): string {
  const words = indexable(query.toLowerCase()).match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return [...new Set(words)].map((word) => `"${word}"*`).join(' ');
}
