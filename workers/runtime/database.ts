export type SqlValue = string | number | null;

/** A Durable Object's SQLite storage, or anything like it. */
export interface Database {
  /** The caller names the columns that it selected. */
  query: <Row = never>(sql: string, ...values: SqlValue[]) => Row[];
  transaction: <Result>(work: () => Result) => Result;
}

/** Each entry is the statements that take a schema one version on. Append, and never edit one. */
export type Migrations = readonly (readonly string[])[];

export function databaseOf(storage: DurableObjectStorage): Database {
  return {
    // SQL has no types to check: the caller names its columns.
    query: <Row>(sql: string, ...values: SqlValue[]) =>
      storage.sql.exec(sql, ...values).toArray() as Row[],
    transaction: (work) => storage.transactionSync(work),
  };
}

/** Runs those that the database has not had, all or none. */
export function migrate(database: Database, migrations: Migrations): void {
  database.transaction(() => {
    database.query('CREATE TABLE IF NOT EXISTS facts (name TEXT PRIMARY KEY, value TEXT)');
    const done = Number(readFact(database, 'schema') ?? 0);
    // After a rollback the database may be ahead of the code.
    if (done >= migrations.length) return;
    for (const statement of migrations.slice(done).flat()) database.query(statement);
    writeFact(database, 'schema', String(migrations.length));
  });
}

/** Facts are single values that need no table of their own. */
export function readFact(database: Database, name: string): string | undefined {
  return database.query<{ value: string }>('SELECT value FROM facts WHERE name = ?', name)[0]
    ?.value;
}

export function writeFact(database: Database, name: string, value: string): void {
  database.query('INSERT OR REPLACE INTO facts VALUES (?, ?)', name, value);
}
