import { globSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { gunzipSync } from 'node:zlib';

const DUMPS = join(import.meta.dirname, '0.1.0/state');

/** A new folder with what 0.1.0 stored, for a stack's `stateFolder`. The caller removes it. */
export function releasedState() {
  const folder = mkdtempSync(join(tmpdir(), 'savoy-released-'));
  for (const dump of globSync('**/*.gz', { cwd: DUMPS })) {
    const file = join(folder, dump.replace(/\.gz$/, ''));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, gunzipSync(readFileSync(join(DUMPS, dump))));
  }
  return folder;
}

/** The names of the tables in the object that 0.1.0 made of this class. */
export function tablesOf(folder: string, className: string) {
  const [dump] = globSync(`do/*-${className}/*.gz`, { cwd: DUMPS });
  using database = new DatabaseSync(join(folder, dump!.replace(/\.gz$/, '')));
  const tables = database.prepare(`SELECT name FROM sqlite_master WHERE type = 'table'`).all();
  return tables.map(({ name }) => name);
}
