import { migrate, type Database, type SqlValue } from '../runtime/database.ts';
import { STATES, type Counts, type Enquiry, type Filter, type NewEnquiry } from './enquiry.ts';
import { nextDigestAt } from './digest.ts';
import { MIGRATIONS } from './migrations.ts';

const FILTERED = `(?1 IS NULL OR state = ?1) AND (?2 IS NULL OR site = ?2)
  AND (?3 IS NULL OR enquiry.id IN (SELECT value FROM json_each(?3)))`;
const UNTOLD = `kept_from IS NULL AND state = 'held'`;

/** The record is JSON. The columns beside it are the parts that queries need. */
export class EnquiryTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    migrate(database, MIGRATIONS);
  }

  add(enquiry: NewEnquiry, fingerprint: string, now: number): number {
    const dueAt = enquiry.state === 'held' ? nextDigestAt(now) : now;
    const record: Omit<Enquiry, 'id'> = { ...enquiry, receivedAt: now, dueAt, attempts: 0 };
    const [added] = this.#database.query<{ id: number }>(
      `INSERT INTO enquiry (fingerprint, site, state, received_at, due_at, record)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6) RETURNING id`,
      fingerprint,
      enquiry.siteKey,
      enquiry.state,
      now,
      dueAt,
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

  /** Gives the number erased. */
  erase(email: string): number {
    const sql = `DELETE FROM enquiry WHERE ${FILTERED} RETURNING id`;
    return this.#database.query(sql, ...this.#valuesOf({ email })).length;
  }

  /** One that is queued, or held with nobody told, is kept however old. */
  expire(keptFromBy: number): void {
    this.#database.query('DELETE FROM enquiry WHERE kept_from <= ?', keptFromBy);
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

  /** Held with nobody told, in the order of their digests. */
  untold(limit: number): Enquiry[] {
    return this.#select(`${UNTOLD} ORDER BY due_at, id LIMIT ?`, limit);
  }

  /** Those of them for which a digest has been tried. */
  countUnreached(): number {
    const sql = `SELECT count(*) AS n FROM enquiry
      WHERE ${UNTOLD} AND json_extract(record, '$.deliveries') IS NOT NULL`;
    return this.#database.query<{ n: number }>(sql)[0]?.n ?? 0;
  }

  /** When the oldest retention began. */
  keptSince(): number {
    const sql = 'SELECT min(kept_from) AS since FROM enquiry';
    return this.#database.query<{ since: number | null }>(sql)[0]?.since ?? Infinity;
  }

  /** Newest first. */
  list(filter: Filter, limit: number): Enquiry[] {
    return this.#select(
      `${FILTERED} AND id < ?4 ORDER BY id DESC LIMIT ?5`,
      ...this.#valuesOf(filter),
      filter.before ?? Number.MAX_SAFE_INTEGER,
      limit,
    );
  }

  answerNames(filter: Filter): string[] {
    return this.#database
      .query<{ key: string }>(
        `SELECT DISTINCT answer.key FROM enquiry, json_each(record, '$.answers') AS answer
         WHERE ${FILTERED}`,
        ...this.#valuesOf(filter),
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

  #valuesOf({ state, siteKey, email }: Filter): SqlValue[] {
    const ids = email === undefined ? null : JSON.stringify(this.#sentBy(email));
    return [state ?? null, siteKey ?? null, ids];
  }

  /** Compared here, since SQLite knows the case of no accented letter. */
  #sentBy(email: string): number[] {
    const plain = (address: string): string => address.trim().normalize().toLowerCase();
    return this.#database
      .query<{ id: number; value: string }>(
        `SELECT enquiry.id, value FROM enquiry, json_each(record, '$.answers')
         WHERE instr(value, '@') AND length(value) < 300`,
      )
      .filter(({ value }) => plain(value) === plain(email))
      .map(({ id }) => id);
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
