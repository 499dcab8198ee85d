import { readFact, writeFact, type Database, type Migrations } from '../runtime/database.ts';
import type { BucketState } from '../runtime/token-bucket.ts';
import type { Watch } from './catalogue/index-watch.ts';

export const MIGRATIONS: Migrations = [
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
  [
    `CREATE TABLE copy (id TEXT, culture TEXT, part INTEGER, json TEXT,
       PRIMARY KEY (id, culture, part))`,
    'CREATE TABLE vacancies (tag TEXT, vacancy TEXT, until INTEGER, PRIMARY KEY (tag, vacancy))',
  ],
];

interface Facts {
  /** The Worker version that made the last comparison. */
  version: string;
  /** When the last comparison that succeeded ended, and when it began. */
  comparedAt: number;
  lookedAt: number;
  /** When one last set out to read every item's properties. */
  readAllAt: number;
  /** The copy has once held every item that the CMS could give. */
  copyFilled: boolean;
  watch: Watch | null;
  mediaApi: boolean;
  bucket: BucketState;
  purgeCalls: number;
}

export function fact<Name extends keyof Facts>(
  database: Database,
  name: Name,
): Facts[Name] | undefined {
  const json = readFact(database, name);
  return json === undefined ? undefined : JSON.parse(json);
}

export function setFact<Name extends keyof Facts>(
  database: Database,
  name: Name,
  value: Facts[Name],
): void {
  writeFact(database, name, JSON.stringify(value));
}
