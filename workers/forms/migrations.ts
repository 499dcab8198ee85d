import type { Migrations } from '../runtime/database.ts';

export const MIGRATIONS: Migrations = [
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
  [
    // Retention counts from here, and has not begun while it is null. Derived, so that it also
    // holds for what an older version writes after a rollback.
    `ALTER TABLE enquiry ADD COLUMN kept_from INTEGER GENERATED ALWAYS AS (
      CASE state WHEN 'sent' THEN received_at WHEN 'held' THEN json_extract(record, '$.toldAt') END
    ) VIRTUAL`,
    'CREATE INDEX enquiry_kept ON enquiry (kept_from, state, due_at)',
    'CREATE TABLE refused (address TEXT PRIMARY KEY, at INTEGER NOT NULL, problem TEXT NOT NULL)',
  ],
];
