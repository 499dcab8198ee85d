import { DatabaseSync, type StatementSync } from 'node:sqlite';
import type { Database } from '#workers/runtime/database.ts';

/** Stands for a Durable Object's storage. */
export function memoryDatabase(): Database {
  const sqlite = new DatabaseSync(':memory:');
  const statements = new Map<string, StatementSync>();
  return {
    query(sql, ...values) {
      if (!statements.has(sql)) statements.set(sql, sqlite.prepare(sql));
      return statements.get(sql)!.all(...values) as never;
    },
    transaction(work) {
      sqlite.exec('SAVEPOINT work');
      try {
        return work();
      } catch (error) {
        sqlite.exec('ROLLBACK TO work');
        throw error;
      } finally {
        sqlite.exec('RELEASE work');
      }
    },
  };
}
