import type { Database } from '#workers/runtime/database.ts';

/** A row holds 2 MB, and a UTF-16 unit takes up to three bytes. */
const UNITS_PER_ROW = 500_000;
const DELETE = 'DELETE FROM copy WHERE id = ? AND culture = ?';

/** The copy's JSON texts, each under an id and a culture, in as many rows as it needs. */
export class Documents {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  get(id: string, culture: string): string | undefined {
    const sql = 'SELECT json FROM copy WHERE id = ? AND culture = ? ORDER BY part';
    const parts = this.#database.query<{ json: string }>(sql, id, culture);
    return parts.length > 0 ? parts.map(({ json }) => json).join('') : undefined;
  }

  /** Writes only what differs, and says whether it did. */
  put(id: string, culture: string, json: string): boolean {
    if (this.get(id, culture) === json) return false;
    this.#database.transaction(() => {
      this.#database.query(DELETE, id, culture);
      for (let part = 0, from = 0; from < json.length; part += 1) {
        let to = from + UNITS_PER_ROW;
        // Half of a surrogate pair would not survive UTF-8.
        if ((json.codePointAt(to - 1) ?? 0) > 0xffff) to += 1;
        const sql = 'INSERT INTO copy VALUES (?, ?, ?, ?)';
        this.#database.query(sql, id, culture, part, json.slice(from, to));
        from = to;
      }
    });
    return true;
  }

  delete(id: string, culture: string): void {
    this.#database.query(DELETE, id, culture);
  }

  /** Whatever the catalogue does not hold, as after an eviction in mid-comparison or a rollback. */
  deleteStrays(keptId: string): void {
    const sql = `DELETE FROM copy WHERE id != ? AND NOT EXISTS
      (SELECT 1 FROM entries WHERE entries.id = copy.id AND entries.culture = copy.culture)`;
    this.#database.query(sql, keptId);
  }
}
