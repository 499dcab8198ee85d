// The index's tables. `items` is what the catalogue sent; the others are made from it.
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
import { findPages } from './find-pages.ts';
import { entryOf, entryRecipe, type SearchEntry } from './search-entry.ts';
import { Vocabulary, VOCABULARY_TABLES } from './vocabulary.ts';

/** 0.1.0 refuses any schema but 1, so a second migration would break search after a rollback. */
const MIGRATIONS: Migrations = [
  [
    `CREATE TABLE items (
      key INTEGER PRIMARY KEY, id TEXT NOT NULL, culture TEXT NOT NULL, item TEXT NOT NULL,
      UNIQUE (id, culture))`,
  ],
];

/** Raise it with any change to the tables made from `items`, or to a stemmer: they are made anew. */
const INDEX_VERSION = 2;

/** A row may have 2 MB, and `words` holds headings twice: developers.cloudflare.com/durable-objects/platform/limits */
const MAX_ITEM_BYTES = 1_000_000;
const EXCERPT_WORDS = 28;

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
  readonly #vocabularies = new Map<string, Vocabulary>();

  constructor(database: Database) {
    this.#sql = database.query;
    migrate(database, MIGRATIONS);
    const recipe = `${INDEX_VERSION} ${entryRecipe()}`;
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
      this.#sql('DELETE FROM stems WHERE rowid = CAST(? AS INTEGER)', key);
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
    const { query, site, locale, pageSize } = request;
    const vocabulary = this.#vocabulary(site, locale);
    const { ranked, match, ...fallback } = findPages(this.#sql, vocabulary, request);
    const total = ranked.length;
    const totalPages = Math.ceil(total / pageSize);
    const page = request.withinRange && total ? Math.min(request.page, totalPages) : request.page;
    const items = ranked
      .slice((page - 1) * pageSize, page * pageSize)
      .flatMap(({ key, score }) => this.#result(match, key, score));
    return { query, total, page, pageSize, totalPages, items, ...fallback };
  }

  #result(match: string, key: number, exactScore: number): SearchResult[] {
    const rows = this.#sql<{ result: string }>('SELECT result FROM pages WHERE key = ?', key);
    return rows.map(({ result }) => {
      // Written by #index.
      const { imageDesktop, imageMobile, ...page } = JSON.parse(result) as SearchEntry['result'];
      const score = Number(exactScore.toPrecision(7));
      return { ...page, excerpt: this.#excerpt(match, key), score, imageDesktop, imageMobile };
    });
  }

  #vocabulary(site: string, locale: string): Vocabulary {
    const scope = `${site} ${locale}`;
    const vocabulary = this.#vocabularies.get(scope) ?? new Vocabulary(this.#sql, site, locale);
    this.#vocabularies.set(scope, vocabulary);
    return vocabulary;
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
    const texts = [result.name, headings, body, meta].map(indexable);
    this.#sql(
      'INSERT INTO words (rowid, title, headings, body, meta) VALUES (?, ?, ?, ?, ?)',
      key,
      ...texts,
    );
    this.#vocabulary(site, locale).add(key, texts.join(' '));
  }

  #rebuild(): void {
    this.#sql('DROP TABLE IF EXISTS pages');
    this.#sql('DROP TABLE IF EXISTS words');
    this.#sql(`CREATE TABLE pages (
      key INTEGER PRIMARY KEY, site TEXT NOT NULL, locale TEXT NOT NULL, type TEXT NOT NULL,
      result TEXT NOT NULL)`);
    this.#sql(`CREATE VIRTUAL TABLE words USING fts5(
      title, headings, body, meta, tokenize = 'unicode61 remove_diacritics 2')`);
    for (const statement of VOCABULARY_TABLES) this.#sql(statement);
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
