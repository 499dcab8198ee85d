import { globSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { catalogueOf, type Entry, type Sources } from './catalogue.ts';

/** For the commands, which run in plain Node. */
export async function loadEntries(): Promise<Entry[]> {
  const sources: Sources = {};
  const patterns = [
    'modules/*/*.{stories,mapper}.ts',
    'src/templates/*/*.{stories,page}.ts',
    'src/ui/*.stories.ts',
  ];
  for (const file of globSync(patterns, { cwd: PROJECT_ROOT }))
    sources[file.replaceAll(sep, '/')] = await import(pathToFileURL(join(PROJECT_ROOT, file)).href);
  return catalogueOf(sources);
}
