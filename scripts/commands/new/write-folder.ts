import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { PROJECT_ROOT } from '#scripts/project.ts';

/** Writes one new folder, or nothing. `sources` are by file name. Gives those names. */
export async function writeFolder(
  path: string,
  sources: Record<string, string>,
): Promise<string[]> {
  const folder = join(PROJECT_ROOT, path);
  if (existsSync(folder)) throw new Error(`The folder ${path} is taken. Choose other words.`);
  const style = await resolveConfig(join(folder, 'index.ts'));
  // By name alone, Prettier would look for it in the folder that the command was run from.
  const plugins = [import.meta.resolve('prettier-plugin-astro')];
  const files = await Promise.all(
    Object.entries(sources).map(async ([name, source]) => ({
      name,
      text: await format(source, { ...style, plugins, filepath: join(folder, name) }),
    })),
  );
  mkdirSync(folder);
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  return files.map(({ name }) => name).sort();
}
