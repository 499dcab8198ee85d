// Changes, and the tags that each has yet to drop.
import type { Ports } from '../ports.ts';
import type { Change, Drop, Finding } from './change.ts';
import { STORING_MS, type Backlog, type Queued } from './next-call.ts';

const KEPT_CHANGES = 200;
const KEPT_LINES = 40;
const KEPT_WARM_PAGES = 40;

/** A site's sitemap must not be made again before the search index has the change. */
const READY = "mode != 'zone' AND NOT EXISTS (SELECT 1 FROM feed WHERE feed.tag = drops.tag)";
const COLUMNS = 'id, change, mode, tag, cover, due_at AS dueAt, is_repeat AS isRepeat';

export class ChangeLog {
  readonly #ports: Ports;

  constructor(ports: Ports) {
    this.#ports = ports;
  }

  /** What a comparison finds joins a change that waits for it. Nothing if there is no drop. */
  add(
    cause: Change['cause'],
    findings: Finding[],
    { heardAt = this.#ports.clock.now(), waits = false } = {},
  ): Change | undefined {
    const { database, clock, log, purgeZone } = this.#ports;
    const wanted = findings.flatMap(({ drops }) => drops);
    const drops = distinct(wanted, ({ mode, tag }) => mode + tag).filter(
      ({ mode }) => mode !== 'zone' || purgeZone,
    );
    if (drops.length === 0) return undefined;
    const compared = cause !== 'operator';
    const change =
      (compared && this.open().find((each) => each.waits)) || this.#blank(cause, heardAt);
    const subjects = findings.map(({ what, name, site, culture }) => ({
      what,
      name,
      site,
      culture,
    }));
    const warm = [...findings.flatMap((finding) => finding.warm ?? []), ...change.warm];
    change.subjects = [...change.subjects, ...subjects].slice(0, KEPT_LINES);
    change.subjectCount += subjects.length;
    change.drops = [...change.drops, ...drops].slice(0, KEPT_LINES);
    change.dropCount += drops.length;
    change.warm = distinct(warm, ({ site, pathname }) => site + pathname).slice(0, KEPT_WARM_PAGES);
    change.waits = waits;
    change.droppedAt = undefined;
    this.#save(change);
    const sql = `INSERT INTO drops (change, mode, tag, cover, due_at, is_repeat)
      VALUES (?, ?, ?, ?, ?, 0)`;
    for (const { mode, tag, cover = null } of drops)
      database.query(sql, change.id, mode, tag, cover, clock.now());
    log('info', 'change.found', { change: change.id, cause, tags: drops.length });
    return change;
  }

  stopWaiting(): void {
    for (const change of this.open()) if (change.waits) this.#advance({ ...change, waits: false });
  }

  open(): Change[] {
    return this.#select('WHERE live = 0');
  }

  /** The newest first. */
  recent(limit: number): Change[] {
    return this.#select('ORDER BY id DESC LIMIT ?', limit);
  }

  find(id: number): Change | undefined {
    return this.#select('WHERE id = ?', id)[0];
  }

  queued(): Queued[] {
    return this.#ports.database.query(`SELECT ${COLUMNS} FROM drops WHERE ${READY}`);
  }

  queuedForZone(limit: number): Queued[] {
    const sql = `SELECT ${COLUMNS} FROM drops WHERE mode = 'zone' LIMIT ?`;
    return this.#ports.database.query(sql, limit);
  }

  /** How many of a change's tags have yet to be dropped for the first time. */
  undropped(id: number): number {
    const sql = 'SELECT COUNT(*) AS count FROM drops WHERE change = ? AND is_repeat = 0';
    return this.#ports.database.query<{ count: number }>(sql, id)[0]?.count ?? 0;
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
       WHERE ${READY} GROUP BY is_repeat`,
    );
    return {
      newSince: rows.find(({ isRepeat }) => !isRepeat)?.first,
      repeats: rows.find(({ isRepeat }) => isRepeat),
    };
  }

  /** With `repeatAt`, a first drop is queued once more. Gives the changes that were advanced. */
  dropped(drops: Queued[], repeatAt?: number): Change[] {
    const { query, transaction } = this.#ports.database;
    return transaction(() => {
      for (const { id, isRepeat } of drops) {
        if (isRepeat || repeatAt === undefined) query('DELETE FROM drops WHERE id = ?', id);
        else query('UPDATE drops SET is_repeat = 1, due_at = ? WHERE id = ?', repeatAt, id);
      }
      return this.#attempted(drops, undefined);
    });
  }

  refused(drops: Queued[], problem: string): void {
    this.#ports.database.transaction(() => this.#attempted(drops, problem));
  }

  #attempted(drops: Queued[], problem: string | undefined): Change[] {
    return [...new Set(drops.map(({ change }) => change))]
      .flatMap((id) => this.find(id) ?? [])
      .map((change) => this.#advance({ ...change, problem, attempts: change.attempts + 1 }));
  }

  #advance(change: Change): Change {
    const { database, clock, log } = this.#ports;
    const left = database.query<{ isRepeat: number; mode: Drop['mode'] }>(
      'SELECT DISTINCT is_repeat AS isRepeat, mode FROM drops WHERE change = ?',
      change.id,
    );
    if (left.every(({ isRepeat, mode }) => isRepeat || mode === 'zone'))
      change.droppedAt ??= clock.now();
    if (left.length === 0 && !change.waits) {
      change.liveAt = clock.now();
      const { id, cause, attempts } = change;
      log('info', 'change.live', { change: id, cause, attempts, ms: clock.now() - change.heardAt });
    }
    this.#save(change);
    database.query('DELETE FROM changes WHERE live = 1 AND id <= ?', this.#lastId() - KEPT_CHANGES);
    return change;
  }

  #blank(cause: Change['cause'], heardAt: number): Change {
    const empty = { subjects: [], subjectCount: 0, drops: [], dropCount: 0, warm: [] };
    return { id: this.#lastId() + 1, cause, heardAt, ...empty, attempts: 0, waits: false };
  }

  #lastId(): number {
    return (
      this.#ports.database.query<{ id: number }>('SELECT MAX(id) AS id FROM changes')[0]?.id ?? 0
    );
  }

  #save(change: Change): void {
    const values = [change.id, Number(change.liveAt !== undefined), JSON.stringify(change)];
    this.#ports.database.query('INSERT OR REPLACE INTO changes VALUES (?, ?, ?)', ...values);
  }

  #select(clause: string, ...values: number[]): Change[] {
    return this.#ports.database
      .query<{ change: string }>(`SELECT change FROM changes ${clause}`, ...values)
      .map(({ change }) => JSON.parse(change));
  }
}

function distinct<Value>(values: Value[], keyOf: (value: Value) => string): Value[] {
  return [...new Map(values.map((value) => [keyOf(value), value])).values()];
}
