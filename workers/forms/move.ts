// Moves enquiries between the objects of two locations. A batch is stored in the new one before the
// old one forgets it, and storing it twice changes nothing, so a crash at any point loses none.
import { readFact, writeFact, type Database } from '../runtime/database.ts';

const BATCH = 50;

interface Row {
  id: number;
  fingerprint: string;
  site: string;
  state: string;
  received_at: number;
  due_at: number;
  record: string;
}

export interface Batch {
  rows: Row[];
  /** The highest number ever given, which a deleted enquiry may have had. */
  lastId: number;
}

export interface OldLocation {
  handOver: () => Promise<Batch>;
  forget: (ids: number[]) => Promise<void>;
}

const COLUMNS = 'id, fingerprint, site, state, received_at, due_at, record';

export class Move {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Until then the old location gives out the numbers. */
  get hasMovedIn(): boolean {
    return readFact(this.#database, 'movedIn') !== undefined;
  }

  get hasMovedOut(): boolean {
    return readFact(this.#database, 'movedOut') !== undefined;
  }

  handOver(): Batch {
    if (!this.hasMovedOut) writeFact(this.#database, 'movedOut', 'true');
    const sql = `SELECT ${COLUMNS} FROM enquiry ORDER BY id LIMIT ?`;
    return { rows: this.#database.query<Row>(sql, BATCH), lastId: this.#lastId() };
  }

  forget(ids: number[]): void {
    const sql = 'DELETE FROM enquiry WHERE id IN (SELECT value FROM json_each(?))';
    this.#database.query(sql, JSON.stringify(ids));
  }

  /** Gives the number moved. An object's call leaves it only once its earlier writes are durable. */
  async takeFrom(old: OldLocation): Promise<number> {
    for (let moved = 0; ;) {
      const batch = await old.handOver();
      this.#database.transaction(() => this.#store(batch));
      if (batch.rows.length === 0) {
        if (!this.hasMovedIn) writeFact(this.#database, 'movedIn', 'true');
        return moved;
      }
      await old.forget(batch.rows.map(({ id }) => id));
      moved += batch.rows.length;
    }
  }

  #store({ rows, lastId }: Batch): void {
    const { query } = this.#database;
    const insert = (row: Row, id: number | null, record: string): unknown =>
      query(
        `INSERT INTO enquiry (${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?)`,
        id,
        row.fingerprint,
        row.site,
        row.state,
        row.received_at,
        row.due_at,
        record,
      );
    if (lastId > this.#lastId()) {
      // The sequence cannot be set directly, but it never falls back.
      const blank = {
        id: 0,
        fingerprint: '',
        site: '',
        state: '',
        received_at: 0,
        due_at: 0,
        record: '',
      };
      insert(blank, lastId, '{}');
      this.forget([lastId]);
    }
    for (const row of rows) {
      const same = 'SELECT 1 FROM enquiry WHERE fingerprint = ? AND received_at = ?';
      if (query(same, row.fingerprint, row.received_at).length > 0) continue;
      // Only after a rollback, when both objects have been giving out numbers.
      const taken = query('SELECT 1 FROM enquiry WHERE id = ?', row.id).length > 0;
      if (taken) insert(row, null, JSON.stringify({ ...JSON.parse(row.record), formerId: row.id }));
      else insert(row, row.id, row.record);
    }
  }

  #lastId(): number {
    const sql = `SELECT seq FROM sqlite_sequence WHERE name = 'enquiry'`;
    return this.#database.query<{ seq: number }>(sql)[0]?.seq ?? 0;
  }
}
