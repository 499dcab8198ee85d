import type { Database } from '#workers/runtime/database.ts';
import type { Difference, FileDifference } from './differences.ts';
import { keyOf, servedPathOf } from './entry.ts';
import type { Entries, Entry, MediaFile, MediaFiles, Place } from './entry.ts';

/** Of the items that have gone, and of the addresses of any one item. */
const KEPT_REMOVED = 10_000;
const KEPT_ROUTES = 50;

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

  pathsOf({ id, culture }: Entry): Place[] {
    const sql = 'SELECT root, culture, path FROM routes WHERE id = ? AND culture = ?';
    return this.#database.query(sql, id, culture);
  }

  /** The items that are or were at a place, the latest first. */
  idsAt({ root, culture, path }: Place): string[] {
    const sql =
      'SELECT id FROM routes WHERE root = ? AND culture = ? AND path = ? ORDER BY rowid DESC';
    return this.#database.query<{ id: string }>(sql, root, culture, path).map(({ id }) => id);
  }

  /** The item is, or was, the latest at this place. */
  addRoute(place: Place, id: string): void {
    if (this.idsAt(place)[0] !== id) this.#writeRoute(place, id);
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
    for (const { kind, entry, before: old } of differences) {
      const { id, culture, root } = entry;
      if (kind === 'removed') {
        this.#entries = undefined;
        query('DELETE FROM entries WHERE id = ? AND culture = ?', id, culture);
        query('INSERT OR REPLACE INTO removed VALUES (?, ?)', id, root);
      } else if (kind === 'published' || old?.root !== root || old.path !== entry.path) {
        for (const path of new Set([entry.path, servedPathOf(entry)]))
          this.#writeRoute({ root, culture, path }, id);
      }
    }
    if (differences.some(({ kind }) => kind === 'removed')) this.#forgetLongGone();
  }

  saveFiles(differences: FileDifference[]): void {
    const { query } = this.#database;
    for (const { kind, file } of differences) {
      if (kind === 'deleted') query('DELETE FROM files WHERE id = ?', file.id);
      else query('INSERT OR REPLACE INTO files VALUES (?, ?)', file.id, JSON.stringify(file));
    }
  }

  #writeRoute({ root, culture, path }: Place, id: string): void {
    const { query } = this.#database;
    query('INSERT OR REPLACE INTO routes VALUES (?, ?, ?, ?)', root, culture, path, id);
    const oldest = `DELETE FROM routes WHERE rowid IN (SELECT rowid FROM routes
      WHERE id = ? AND culture = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)`;
    query(oldest, id, culture, KEPT_ROUTES);
  }

  #forgetLongGone(): void {
    const { query } = this.#database;
    const oldest = `DELETE FROM removed WHERE rowid IN
      (SELECT rowid FROM removed ORDER BY rowid DESC LIMIT -1 OFFSET ?) RETURNING id`;
    const routes = 'DELETE FROM routes WHERE id = ? AND id NOT IN (SELECT id FROM entries)';
    for (const { id } of query<{ id: string }>(oldest, KEPT_REMOVED)) query(routes, id);
  }

  #parsed<Value>(sql: string): Value[] {
    return this.#database.query<{ json: string }>(sql).map(({ json }) => JSON.parse(json));
  }
}
