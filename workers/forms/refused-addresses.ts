import type { Database } from '../runtime/database.ts';
import type { Delivery } from './enquiry.ts';

/** One that an editor has taken off every form is not tried again, and so is forgotten. */
const REMEMBERED_MS = 7 * 86_400_000;

/** The recipients that the mail service will not write to, so that somebody can be told. */
export class RefusedAddresses {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  note(deliveries: readonly Delivery[]): void {
    const { query } = this.#database;
    for (const { address, outcome, at, problem = '' } of deliveries) {
      if (outcome === 'sent')
        query('DELETE FROM refused WHERE address = ? AND at <= ?', address, at);
      if (outcome === 'refused')
        query('INSERT OR REPLACE INTO refused VALUES (?, ?, ?)', address, at, problem);
    }
  }

  recent(now: number): Delivery[] {
    this.#database.query('DELETE FROM refused WHERE at < ?', now - REMEMBERED_MS);
    return this.#database.query<Delivery>(
      `SELECT address, at, problem, 'refused' AS outcome FROM refused ORDER BY address`,
    );
  }
}
