// The tags that changes have yet to drop.
import { ALL_TAG } from '#src/cms/tags.ts';
import type { Ports } from '../ports.ts';
import type { Drop } from './change.ts';
import { STORING_MS, type Backlog, type Queued } from './next-call.ts';

/** Days of refused purges, or several changes to every page of a large site. */
const MAX_ROWS = 20_000;

const FOR_CACHE = "mode IN ('invalidate', 'purge')";
const COLUMNS = 'id, change, mode, tag, cover, due_at AS dueAt, is_repeat AS isRepeat';
const INSERT = 'INSERT INTO drops (change, mode, tag, cover, due_at, is_repeat)';

export class Drops {
  readonly #ports: Ports;

  constructor(ports: Ports) {
    this.#ports = ports;
  }

  /** A tag that the change has queued already starts again. */
  add(change: number, drops: Drop[]): void {
    const { database, clock } = this.#ports;
    const again = `DELETE FROM drops WHERE change = ? AND mode = ?
      AND tag IN (SELECT value FROM json_each(?))`;
    for (const [mode, group] of Map.groupBy(drops, (drop) => drop.mode))
      for (let from = 0; from < group.length; from += 1000) {
        const tags = group.slice(from, from + 1000).map(({ tag }) => tag);
        database.query(again, change, mode, JSON.stringify(tags));
      }
    for (const { mode, tag, cover = null } of drops)
      database.query(`${INSERT} VALUES (?, ?, ?, ?, ?, 0)`, change, mode, tag, cover, clock.now());
    if (database.query('SELECT 1 FROM drops LIMIT 1 OFFSET ?', MAX_ROWS)[0]) this.#widen();
  }

  /** For the page cache. */
  queued(): Queued[] {
    return this.#ports.database.query(`SELECT ${COLUMNS} FROM drops WHERE ${FOR_CACHE}`);
  }

  queuedFor(mode: Drop['mode'], limit: number): Queued[] {
    const sql = `SELECT ${COLUMNS} FROM drops WHERE mode = ? LIMIT ?`;
    return this.#ports.database.query(sql, mode, limit);
  }

  /** How many of a change's tags have yet to be dropped for the first time. */
  undropped(change: number): number {
    const sql = 'SELECT COUNT(*) AS count FROM drops WHERE change = ? AND is_repeat = 0';
    return this.#ports.database.query<{ count: number }>(sql, change)[0]?.count ?? 0;
  }

  /** `any`: the change has drops left. `first`: guests may still get a page that it has to drop. */
  left(change: number): { any: boolean; first: boolean } {
    const sql = `SELECT DISTINCT is_repeat = 0 AND ${FOR_CACHE} AS first FROM drops WHERE change = ?`;
    const rows = this.#ports.database.query<{ first: number }>(sql, change);
    return { any: rows.length > 0, first: rows.some(({ first }) => first) };
  }

  /** Whether a response that is stored about now, with these tags, is yet to be dropped. */
  willDrop(tags: string[]): boolean {
    const { database, clock } = this.#ports;
    const sql = `SELECT 1 FROM drops WHERE tag IN (SELECT value FROM json_each(?))
      AND (is_repeat = 0 OR due_at > ?) LIMIT 1`;
    return database.query(sql, JSON.stringify(tags), clock.now() + STORING_MS).length > 0;
  }

  backlog(): Backlog {
    const rows = this.#ports.database.query<{ isRepeat: number; first: number; last: number }>(
      `SELECT is_repeat AS isRepeat, MIN(due_at) AS first, MAX(due_at) AS last FROM drops
       WHERE ${FOR_CACHE} GROUP BY is_repeat`,
    );
    return {
      newSince: rows.find(({ isRepeat }) => !isRepeat)?.first,
      repeats: rows.find(({ isRepeat }) => isRepeat),
    };
  }

  /** With `repeatAt`, a first drop is queued once more. */
  done(drops: Queued[], repeatAt?: number): void {
    const { query } = this.#ports.database;
    for (const { id, isRepeat } of drops) {
      if (isRepeat || repeatAt === undefined) query('DELETE FROM drops WHERE id = ?', id);
      else query('UPDATE drops SET is_repeat = 1, due_at = ? WHERE id = ?', repeatAt, id);
    }
  }

  /** Each change invalidates everything in place of its tags. Of the other modes, the latest stay. */
  #widen(): void {
    const { database, clock, log } = this.#ports;
    const changes = database.query<{ change: number }>('SELECT DISTINCT change FROM drops');
    database.query("DELETE FROM drops WHERE mode = 'invalidate'");
    const lost = database.query(
      `DELETE FROM drops WHERE id <= (SELECT id FROM drops ORDER BY id DESC LIMIT 1 OFFSET ?)
       RETURNING id`,
      MAX_ROWS / 2,
    ).length;
    for (const { change } of changes)
      database.query(
        `${INSERT} VALUES (?, 'invalidate', ?, NULL, ?, 0)`,
        change,
        ALL_TAG,
        clock.now(),
      );
    const problem = `Over ${MAX_ROWS} drops were queued, so everything is invalidated instead.`;
    log(lost > 0 ? 'error' : 'warn', 'queue.widened', { problem, deletionsLost: lost });
  }
}
