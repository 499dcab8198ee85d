import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { moduleFiles } from './module-files.ts';
import type { Names } from './names.ts';
import { refuseTaken } from './taken.ts';

/** Writes one folder, or nothing. Gives the files' names. */
export async function writeModule(names: Names, island: boolean): Promise<string[]> {
  await refuseTaken(names);
  const folder = join(PROJECT_ROOT, 'modules', names.folder);
  const style = await resolveConfig(join(folder, 'index.ts'));
  // By name alone, Prettier would look for it in the folder that the command was run from.
  const plugins = [import.meta.resolve('prettier-plugin-astro')];
  const files = await Promise.all(
    Object.entries(moduleFiles(names, island)).map(async ([name, source]) => ({
      name,
      text: await format(source, { ...style, plugins, filepath: join(folder, name) }),
    })),
  );
  mkdirSync(folder);
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  return files.map(({ name }) => name).sort();
}
