// The words of each hotel's indexed pages in each language, by stem. They are the terms of an FTS5
// table, `<site>/<locale>/<stem>/<word>`, so SQLite forgets a word when its last page goes.
import { SITES } from '#src/sites/sites.ts';
import type { Database } from '../runtime/database.ts';
import { languageOf, type Language } from './languages.ts';
import { compoundsOf, folded, partsOf } from './words.ts';

export const VOCABULARY_TABLES = [
  'DROP TABLE IF EXISTS vocabulary',
  'DROP TABLE IF EXISTS stems',
  `CREATE VIRTUAL TABLE stems USING fts5(
    terms, detail = none, columnsize = 0, tokenize = "ascii tokenchars '/-_.'")`,
  'CREATE VIRTUAL TABLE vocabulary USING fts5vocab(stems, row)',
];

/** A longer word is found only by its beginning. */
const MAX_WORD_LENGTH = 40;
const MAX_FORMS = 40;
const MAX_TERMS_READ = 100_000;
const MAX_REMEMBERED = 5000;

export interface KnownWord {
  word: string;
  pages: number;
}

/** One hotel's in one language: no method can give a word of another. */
export class Vocabulary {
  readonly language: Language;
  readonly #sql: Database['query'];
  readonly #scope: string;
  /** Pages share most of their words, and stemming is most of the work of indexing. */
  readonly #remembered = new Map<string, string>();

  constructor(sql: Database['query'], site: string, locale: string) {
    const locales = SITES.find(({ key }) => key === site)?.locales;
    this.language = languageOf(locales?.find(({ code }) => code === locale)?.culture ?? locale);
    this.#sql = sql;
    this.#scope = `${site}/${locale}/`.toLowerCase();
  }

  add(key: number, text: string): void {
    const compounds = [...new Set(compoundsOf(text))];
    const words = new Set(compounds.flatMap((each) => [each, ...partsOf(each)]));
    const terms: string[] = [];
    // A row may have 2 MB, and a character three bytes.
    let room = 600_000;
    for (const word of words) {
      const term = word.length > MAX_WORD_LENGTH ? '' : this.#termsOf(word);
      if ((room -= term.length + 1) < 0) break;
      terms.push(term);
    }
    this.#sql('INSERT INTO stems (rowid, terms) VALUES (?, ?)', key, terms.join(' '));
  }

  has(word: string): boolean {
    const plain = folded(word);
    return this.#read(`${plain}/`, MAX_FORMS).some((each) => folded(each.word) === plain);
  }

  /** Those that share a stem with the word, itself included. A stop word is no form of another. */
  formsOf(word: string): string[] {
    if (word.length > MAX_WORD_LENGTH) return [];
    const known = this.language.stemsOf(word).flatMap((stem) => this.#read(`${stem}/`, MAX_FORMS));
    return [...new Set(known.map((each) => each.word))].filter(
      (form) => folded(form) === folded(word) || !this.language.isStopWord(form),
    );
  }

  /** Those with a hyphen or apostrophe that begin so when joined: `wif` gives `wi-fi`. */
  compoundsFrom(beginning: string): string[] {
    const words = this.#read(folded(beginning), MAX_FORMS).map(({ word }) => word);
    return [...new Set(words)].filter((word) => partsOf(word).length > 1);
  }

  all(): KnownWord[] {
    return [...new Map(this.#read('', MAX_TERMS_READ).map((each) => [each.word, each])).values()];
  }

  #termsOf(word: string): string {
    let terms = this.#remembered.get(word);
    if (terms === undefined) {
      // The tokenizer would cut at a typewriter's apostrophe.
      const written = word.replace(/['`]/g, '’');
      const stems = this.language.stemsOf(word);
      terms = stems.map((stem) => `${this.#scope}${stem}/${written}`).join(' ');
      if (this.#remembered.size < MAX_REMEMBERED) this.#remembered.set(word, terms);
    }
    return terms;
  }

  #read(beginning: string, limit: number): KnownWord[] {
    const from = this.#scope + beginning;
    return this.#sql<{ term: string; doc: number }>(
      'SELECT term, doc FROM vocabulary WHERE term >= ? AND term < ? LIMIT ?',
      from,
      `${from}\u{10ffff}`,
      limit,
    ).map(({ term, doc }) => ({ word: term.slice(term.lastIndexOf('/') + 1), pages: doc }));
  }
}
