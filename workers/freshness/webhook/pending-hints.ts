import type { Database } from '#workers/runtime/database.ts';
import type { Hint } from './hint.ts';

const HINTS_PER_COMPARISON = 2000;

export interface Heard {
  hint: Hint;
  heardAt: number;
  /** Counts the times that it came, so that one which comes again mid-comparison is kept. */
  turn: number;
  /** Its own tags have been dropped already, without a comparison. */
  dropped: number;
}

/** The hints that no comparison has dealt with yet. Equal ones merge. */
export class PendingHints {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Gives the number of different hints. */
  add(hints: Hint[], now: number): number {
    const distinct = new Set(hints.map((hint) => JSON.stringify(hint)));
    const sql = `INSERT INTO hints VALUES (?, ?, 0, 0)
      ON CONFLICT DO UPDATE SET turn = turn + 1, dropped = 0`;
    this.#database.transaction(() => {
      for (const json of distinct) this.#database.query(sql, json, now);
    });
    return distinct.size;
  }

  any(): boolean {
    return this.#database.query('SELECT 1 FROM hints LIMIT 1').length > 0;
  }

  /** The oldest first. */
  waiting(): Heard[] {
    const sql = 'SELECT hint, heard_at AS heardAt, turn, dropped FROM hints ORDER BY rowid LIMIT ?';
    return this.#database
      .query<Omit<Heard, 'hint'> & { hint: string }>(sql, HINTS_PER_COMPARISON)
      .map((row) => ({ ...row, hint: JSON.parse(row.hint) }));
  }

  markDropped(heard: Heard[]): void {
    this.#each('UPDATE hints SET dropped = 1', heard);
  }

  settle(heard: Heard[]): void {
    this.#each('DELETE FROM hints', heard);
  }

  #each(statement: string, heard: Heard[]): void {
    for (const { hint, turn } of heard)
      this.#database.query(`${statement} WHERE hint = ? AND turn = ?`, JSON.stringify(hint), turn);
  }
}
