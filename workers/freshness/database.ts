import type { Watch } from './catalogue/index-watch.ts';
import type { Bucket } from './queue/next-call.ts';

export type SqlValue = string | number | null;

/** A Durable Object's SQLite storage, or anything like it. */
export interface Database {
  /** The caller names the columns that it selected. */
  query: <Row = never>(sql: string, ...values: SqlValue[]) => Row[];
  transaction: <Result>(work: () => Result) => Result;
}

/** Only ever appended to. A database records how many it has run. */
const MIGRATIONS = [
  [
    'CREATE TABLE hints (hint TEXT PRIMARY KEY, heard_at INTEGER, turn INTEGER, dropped INTEGER)',
    'CREATE TABLE entries (id TEXT, culture TEXT, entry TEXT, PRIMARY KEY (id, culture))',
    'CREATE TABLE files (id TEXT PRIMARY KEY, file TEXT)',
    'CREATE TABLE removed (id TEXT PRIMARY KEY, root TEXT)',
    `CREATE TABLE routes (root TEXT, culture TEXT, path TEXT, id TEXT,
       PRIMARY KEY (root, culture, path, id))`,
    'CREATE INDEX routes_by_item ON routes (id)',
    'CREATE TABLE changes (id INTEGER PRIMARY KEY, live INTEGER, change TEXT)',
    'CREATE INDEX changes_by_state ON changes (live)',
    `CREATE TABLE drops (id INTEGER PRIMARY KEY AUTOINCREMENT, change INTEGER, mode TEXT, tag TEXT,
       cover TEXT, due_at INTEGER, is_repeat INTEGER)`,
    'CREATE INDEX drops_by_change ON drops (change)',
    `CREATE TABLE feed (turn INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT, culture TEXT, tag TEXT,
       attempts INTEGER, UNIQUE (id, culture, tag))`,
    'CREATE INDEX feed_by_tag ON feed (tag)',
  ],
  ['CREATE TABLE doubts (tag TEXT, testimony TEXT)'],
];

interface Facts {
  schema: number;
  /** The Worker version that made the last comparison. */
  version: string;
  comparedAt: number;

  watch: Watch | null;
  mediaApi: boolean;
  bucket: Bucket;
  purgeCalls: number;
}

export function fact<Name extends keyof Facts>(
  database: Database,
  name: Name,
): Facts[Name] | undefined {
  const [row] = database.query<{ value: string }>('SELECT value FROM facts WHERE name = ?', name);
  return row && JSON.parse(row.value);
}

export function setFact<Name extends keyof Facts>(
  database: Database,
  name: Name,
  value: Facts[Name],
): void {
  database.query('INSERT OR REPLACE INTO facts VALUES (?, ?)', name, JSON.stringify(value));
}

export function migrate(database: Database): void {
  database.transaction(() => {
    database.query('CREATE TABLE IF NOT EXISTS facts (name TEXT PRIMARY KEY, value TEXT)');
    const done = fact(database, 'schema') ?? 0;
    // After a rollback the database may be ahead of the code.
    if (done >= MIGRATIONS.length) return;
    for (const statement of MIGRATIONS.slice(done).flat()) database.query(statement);
    setFact(database, 'schema', MIGRATIONS.length);
  });
}
