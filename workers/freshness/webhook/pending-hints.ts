import { ALL_TAG } from '#src/cms/tags.ts';
import type { Database } from '#workers/runtime/database.ts';
import { withdraws, type Hint } from './hint.ts';

const HINTS_PER_COMPARISON = 2000;
/** They pile up only while the CMS cannot be read. Withdrawals, which the copy needs, get as many more. */
const MAX_HINTS = 2000;
const OVERFLOW: Hint = { kind: 'other', urls: [{ mode: 'invalidate', tag: ALL_TAG }] };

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
  #withdrawn: ReadonlySet<string> | undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Gives the number of different hints. */
  add(hints: Hint[], now: number): number {
    const { query, transaction } = this.#database;
    const distinct = new Map(hints.map((hint) => [JSON.stringify(hint), hint]));
    const sql = `INSERT INTO hints VALUES (?, ?, 0, 0)
      ON CONFLICT DO UPDATE SET turn = turn + 1, dropped = 0`;
    let count = query<{ count: number }>('SELECT COUNT(*) AS count FROM hints')[0]?.count ?? 0;
    transaction(() => {
      for (const [json, hint] of distinct) {
        const fits = count++ < MAX_HINTS * (withdraws(hint) ? 2 : 1);
        query(sql, fits ? json : JSON.stringify(OVERFLOW), now);
      }
    });
    if (hints.some(withdraws)) this.#withdrawn = undefined;
    return distinct.size;
  }

  /** The ids that are said to be unpublished. The same set until it changes. */
  withdrawn(): ReadonlySet<string> {
    this.#withdrawn ??= new Set(
      this.waiting(Infinity).flatMap(({ hint }) => (withdraws(hint) && hint.id) || []),
    );
    return this.#withdrawn;
  }

  any(): boolean {
    return this.#database.query('SELECT 1 FROM hints LIMIT 1').length > 0;
  }

  /** The oldest first. */
  waiting(limit = HINTS_PER_COMPARISON): Heard[] {
    const sql = 'SELECT hint, heard_at AS heardAt, turn, dropped FROM hints ORDER BY rowid LIMIT ?';
    return this.#database
      .query<Omit<Heard, 'hint'> & { hint: string }>(sql, limit < Infinity ? limit : -1)
      .map((row) => ({ ...row, hint: JSON.parse(row.hint) }));
  }

  markDropped(heard: Heard[]): void {
    this.#each('UPDATE hints SET dropped = 1', heard);
  }

  settle(heard: Heard[]): void {
    this.#each('DELETE FROM hints', heard);
    if (heard.some(({ hint }) => withdraws(hint))) this.#withdrawn = undefined;
  }

  #each(statement: string, heard: Heard[]): void {
    for (const { hint, turn } of heard)
      this.#database.query(`${statement} WHERE hint = ? AND turn = ?`, JSON.stringify(hint), turn);
  }
}
