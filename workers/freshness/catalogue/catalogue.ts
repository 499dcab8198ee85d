import type { Database } from '#workers/runtime/database.ts';
import type { Difference, FileDifference } from './differences.ts';
import { keyOf, servedPathOf } from './entry.ts';
import type { Entries, Entry, MediaFile, MediaFiles } from './entry.ts';

/** What the CMS answered at the last comparison. */
export class Catalogue {
  readonly #database: Database;
  /** Every render is checked against them, so they are kept until the next write. */
  #entries: Entries | undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  entries(): Entries {
    this.#entries ??= new Map(
      this.#parsed<Entry>('SELECT entry AS json FROM entries').map((entry) => [
        keyOf(entry),
        entry,
      ]),
    );
    return this.#entries;
  }

  files(): MediaFiles {
    const files = this.#parsed<MediaFile>('SELECT file AS json FROM files');
    return new Map(files.map((file) => [file.id, file]));
  }

  size(): { items: number; files: number } {
    const [size] = this.#database.query<{ items: number; files: number }>(
      'SELECT (SELECT COUNT(DISTINCT id) FROM entries) AS items, COUNT(*) AS files FROM files',
    );
    return size ?? { items: 0, files: 0 };
  }

  removedFrom(id: string): string | undefined {
    const sql = 'SELECT root FROM removed WHERE id = ?';
    return this.#database.query<{ root: string }>(sql, id)[0]?.root;
  }

  pathsOf({ id, culture }: Entry): { root: string; culture: string; path: string }[] {
    const sql = 'SELECT root, culture, path FROM routes WHERE id = ? AND culture = ?';
    return this.#database.query(sql, id, culture);
  }

  /** Where a published item is, or once was. */
  routes(root: string, culture: string): string[] {
    const sql = `SELECT DISTINCT path FROM routes JOIN entries USING (id, culture)
      WHERE root = ? AND culture = ? ORDER BY path`;
    return this.#database.query<{ path: string }>(sql, root, culture).map(({ path }) => path);
  }

  /** Writes only what differs, so that a quiet sweep writes nothing. */
  save(before: Entries, after: Entries, differences: Difference[]): void {
    const { query } = this.#database;
    for (const [key, entry] of after) {
      const json = JSON.stringify(entry);
      if (json === JSON.stringify(before.get(key))) continue;
      this.#entries = undefined;

      query('INSERT OR REPLACE INTO entries VALUES (?, ?, ?)', entry.id, entry.culture, json);
    }
    for (const { kind, entry } of differences) {
      const { id, culture, root } = entry;
      if (kind === 'removed') {
        this.#entries = undefined;
        query('DELETE FROM entries WHERE id = ? AND culture = ?', id, culture);
        query('INSERT OR REPLACE INTO removed VALUES (?, ?)', id, root);
        continue;
      }
      for (const path of new Set([entry.path, servedPathOf(entry)]))
        query('INSERT OR IGNORE INTO routes VALUES (?, ?, ?, ?)', root, culture, path, id);
    }
  }

  saveFiles(differences: FileDifference[]): void {
    const { query } = this.#database;
    for (const { kind, file } of differences) {
      if (kind === 'deleted') query('DELETE FROM files WHERE id = ?', file.id);
      else query('INSERT OR REPLACE INTO files VALUES (?, ?)', file.id, JSON.stringify(file));
    }
  }

  #parsed<Value>(sql: string): Value[] {
    return this.#database.query<{ json: string }>(sql).map(({ json }) => JSON.parse(json));
  }
}
