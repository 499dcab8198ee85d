import { migrate, type Database, type Migrations, type SqlValue } from '../runtime/database.ts';
import { STATES, type Counts, type Enquiry, type Filter, type NewEnquiry } from './enquiry.ts';

const MIGRATIONS: Migrations = [
  // 0.1.0 made these too, but kept its version in the key-value store.
  [
    `CREATE TABLE IF NOT EXISTS enquiry (
      id INTEGER PRIMARY KEY AUTOINCREMENT,
      fingerprint TEXT NOT NULL,
      site TEXT NOT NULL,
      state TEXT NOT NULL,
      received_at INTEGER NOT NULL,
      due_at INTEGER NOT NULL,
      record TEXT NOT NULL
    )`,
    'CREATE INDEX IF NOT EXISTS enquiry_twin ON enquiry (fingerprint, received_at)',
    'CREATE INDEX IF NOT EXISTS enquiry_due ON enquiry (state, due_at)',
    `CREATE INDEX IF NOT EXISTS enquiry_age ON enquiry (received_at) WHERE state != 'queued'`,
  ],
];

const FILTERED = '(?1 IS NULL OR state = ?1) AND (?2 IS NULL OR site = ?2)';

/** The record is JSON. The columns beside it are the parts that queries need. */
export class EnquiryTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    migrate(database, MIGRATIONS);
  }

  add(enquiry: NewEnquiry, fingerprint: string, now: number): number {
    const record: Omit<Enquiry, 'id'> = { ...enquiry, receivedAt: now, dueAt: now, attempts: 0 };
    const [added] = this.#database.query<{ id: number }>(
      `INSERT INTO enquiry (fingerprint, site, state, received_at, due_at, record)
         VALUES (?1, ?2, ?3, ?4, ?4, ?5) RETURNING id`,
      fingerprint,
      enquiry.siteKey,
      enquiry.state,
      now,
      JSON.stringify(record),
    );
    if (!added) throw new Error('The enquiry was not stored.');
    return added.id;
  }

  /** False where it has been deleted. */
  update(id: number, change: Partial<Enquiry>): boolean {
    const known = this.get(id);
    if (!known) return false;
    const next = { ...known, ...change };
    this.#database.query(
      'UPDATE enquiry SET state = ?, due_at = ?, record = ? WHERE id = ?',
      next.state,
      next.dueAt,
      JSON.stringify(next),
      id,
    );
    return true;
  }

  remove(id: number): boolean {
    return this.#database.query('DELETE FROM enquiry WHERE id = ? RETURNING id', id).length > 0;
  }

  /** One that is still queued is kept, however old. */
  expire(receivedBy: number): void {
    this.#database.query(
      `DELETE FROM enquiry WHERE state != 'queued' AND received_at <= ?`,
      receivedBy,
    );
  }

  get(id: number): Enquiry | undefined {
    return this.#select('id = ?', id)[0];
  }

  twin(fingerprint: string, since: number): Enquiry | undefined {
    return this.#select('fingerprint = ? AND received_at > ? LIMIT 1', fingerprint, since)[0];
  }

  /** In the order of their next attempts. */
  queued(limit: number): Enquiry[] {
    return this.#select(`state = 'queued' ORDER BY due_at LIMIT ?`, limit);
  }

  oldestSettled(): Enquiry | undefined {
    return this.#select(`state != 'queued' ORDER BY received_at LIMIT 1`)[0];
  }

  /** Newest first. */
  list({ state, siteKey, before }: Filter, limit: number): Enquiry[] {
    return this.#select(
      `${FILTERED} AND id < ?3 ORDER BY id DESC LIMIT ?4`,
      state ?? null,
      siteKey ?? null,
      before ?? Number.MAX_SAFE_INTEGER,
      limit,
    );
  }

  answerNames({ state, siteKey }: Filter): string[] {
    return this.#database
      .query<{ key: string }>(
        `SELECT DISTINCT answer.key FROM enquiry, json_each(record, '$.answers') AS answer
         WHERE ${FILTERED}`,
        state ?? null,
        siteKey ?? null,
      )
      .map(({ key }) => key);
  }

  counts(): Counts {
    const query = 'SELECT count(*) AS n FROM enquiry WHERE state = ?';
    return STATES.map((state) => ({
      state,
      count: this.#database.query<{ n: number }>(query, state)[0]?.n ?? 0,
    }));
  }

  #select(where: string, ...values: SqlValue[]): Enquiry[] {
    return this.#database
      .query<{ id: number; record: string }>(
        `SELECT id, record FROM enquiry WHERE ${where}`,
        ...values,
      )
      .map(({ id, record }) => ({ ...JSON.parse(record), id }));
  }
}
