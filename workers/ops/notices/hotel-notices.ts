// Each published page's notices, kept until one of its cache tags is dropped. Pages are checked
// only when someone asks, so a publish costs nothing here but a note of its tags.
import { inParallel } from '#src/in-parallel.ts';
import { errorsFirst } from '#src/notices/notice.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { migrate, type Database } from '#workers/runtime/database.ts';
import { distinctNotices } from './distinct-notices.ts';
import type { Inspector } from './inspector.ts';
import type { HotelReport, ListedPage, ReportedNotice } from './report.ts';

export const MAX_NOTICES_LISTED = 500;
/** A page takes about eight reads and a few milliseconds, far inside one invocation's limits. */
export const PAGES_PER_TURN = 100;
const TURN_MS = 5000;
const AT_ONCE = 3;
const DAY_MS = 86_400_000;

const MIGRATIONS = [
  [
    `CREATE TABLE pages (id TEXT, language TEXT, site TEXT, rank INTEGER, name TEXT, due INTEGER,
      stamp TEXT, checkedAt INTEGER, tags TEXT, notices TEXT, PRIMARY KEY (site, id, language))`,
    'CREATE TABLE dropped (tag TEXT PRIMARY KEY, at INTEGER)',
  ],
];

interface Row {
  id: string;
  language: string;
  site: string;
  rank: number;
  name: string;
  due: number;
  stamp: string;
  checkedAt: number;
  tags: string;
  notices: string;
}

interface Ports {
  database: Database;
  inspector: Pick<Inspector, 'list' | 'inspect'>;
  now: () => number;
  /** The Worker's. Other code may find other things. */
  version: string;
}

export class HotelNotices {
  readonly #ports: Ports;

  constructor(ports: Ports) {
    migrate(ports.database, MIGRATIONS);
    this.#ports = ports;
  }

  drop(tags: string[]): void {
    const { database, now } = this.#ports;
    if (database.query('SELECT 1 FROM pages LIMIT 1').length === 0) return;
    const sql = 'INSERT OR REPLACE INTO dropped SELECT value, ? FROM json_each(?)';
    database.query(sql, now(), JSON.stringify(tags));
  }

  /** Checks what is out of date, for one turn. `work` does whatever is then still `pending`. */
  async report(site: Site): Promise<HotelReport> {
    const pages = await this.#ports.inspector.list(site);
    this.#ports.database.transaction(() => this.#markDue(site.key, pages));
    await this.work(site.key);
    return this.#reportOf(site.key);
  }

  /** One turn, for one hotel or for any. True while pages are left. */
  async work(key?: string): Promise<boolean> {
    const { database, now } = this.#ports;
    const until = now() + TURN_MS;
    const sql = 'SELECT * FROM pages WHERE due AND site = coalesce(?, site) ORDER BY rank LIMIT ?';
    const due = (limit: number): Row[] => database.query<Row>(sql, key ?? null, limit);
    await inParallel(due(PAGES_PER_TURN), AT_ONCE, async (row) => {
      if (now() < until) await this.#check(row);
    });
    return due(1).length > 0;
  }

  #markDue(site: string, pages: ListedPage[]): void {
    const { database, now, version } = this.#ports;
    const { query } = database;
    // Kept until midnight: a notice may depend on the day, or a change may have gone unannounced.
    const oldest = now() - (now() % DAY_MS);
    query('DELETE FROM dropped WHERE at < ?', oldest);
    const drops = query<{ tag: string; at: number }>('SELECT tag, at FROM dropped');
    const droppedAt = new Map(drops.map(({ tag, at }) => [tag, at]));
    const rows = query<Row>('SELECT * FROM pages WHERE site = ?', site);
    const known = new Map(rows.map((row) => [`${row.id} ${row.language}`, row]));
    for (const [rank, { id, language, name, url, updateDate }] of pages.entries()) {
      const row = known.get(`${id} ${language}`);
      known.delete(`${id} ${language}`);
      const stamp = [version, url, updateDate].join(' ');
      const holds =
        row?.stamp === stamp &&
        row.checkedAt > oldest &&
        row.tags.split(',').every((tag) => (droppedAt.get(tag) ?? 0) < row.checkedAt);
      if (holds && row.rank === rank) continue;
      query(
        `INSERT INTO pages VALUES (?, ?, ?, ?, ?, ?, ?, 0, '', '[]') ON CONFLICT DO UPDATE SET
          rank = excluded.rank, name = excluded.name, due = due OR excluded.due, stamp = excluded.stamp`,
        ...[id, language, site, rank, name, Number(!holds), stamp],
      );
    }
    for (const { id, language } of known.values())
      query('DELETE FROM pages WHERE site = ? AND id = ? AND language = ?', site, id, language);
  }

  async #check({ site: key, id, language }: Row): Promise<void> {
    const { database, inspector, now } = this.#ports;
    const site = siteByKey(key);
    // From before its reads, so that a change made meanwhile puts it out of date.
    const startedAt = now();
    const { report, tags } = (site && (await inspector.inspect(id, language, site))) ?? {};
    database.query(
      `UPDATE pages SET due = 0, checkedAt = ?, tags = ?, notices = ?
        WHERE site = ? AND id = ? AND language = ?`,
      ...[tags ? startedAt : 0, tags?.join(',') ?? '', JSON.stringify(report?.notices ?? [])],
      ...[key, id, language],
    );
  }

  #reportOf(site: string): HotelReport {
    const sql = 'SELECT id, name, due, notices FROM pages WHERE site = ? ORDER BY rank';
    const rows = this.#ports.database.query<Row>(sql, site);
    const notices = distinctNotices(
      rows.map(({ id, name, notices: json }) => ({
        id,
        // Written by #check.
        notices: (JSON.parse(json) as ReportedNotice[]).map((notice) => ({ ...notice, name })),
      })),
    );
    const errors = notices.filter(({ severity }) => severity === 'error').length;
    return {
      site,
      pages: rows.length,
      pending: rows.filter(({ due }) => due).length,
      errors,
      warnings: notices.length - errors,
      notices: errorsFirst(notices).slice(0, MAX_NOTICES_LISTED),
    };
  }
}
