import { globSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Labels } from '#src/i18n/labels.ts';
import { PROJECT_ROOT } from '../project.ts';

export type DeclaredLabels = Map<string, Labels['entries'][string]>;

/** Every label that a guest can meet, by `<group>.<key>`, with its groups in alphabetical order. */
export function declaredLabels(): DeclaredLabels {
  // Astro's hooks cannot use import(): the Vite that loaded them has closed.
  const load: (file: string) => { labels?: Labels } = createRequire(import.meta.url);
  const groups = globSync('{src,modules,workers}/**/*.labels.ts', { cwd: PROJECT_ROOT })
    .flatMap((file) => load(join(PROJECT_ROOT, file)).labels ?? [])
    .sort((a, b) => a.group.localeCompare(b.group, 'en'));
  return new Map(
    groups.flatMap(({ group, entries }) =>
      Object.entries(entries).map(([key, entry]) => [`${group}.${key}`, entry] as const),
    ),
  );
}
