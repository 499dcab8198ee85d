import type { AstroUserConfig } from 'astro';
import { existsSync } from 'node:fs';
import { tableOf } from '#src/redirects/table.ts';
import { describe } from '../commands/redirects/problems.ts';
import { readRedirects, REDIRECTS_FILE } from '../commands/redirects/read-redirects.ts';

const ID = 'virtual:redirects';
const RESOLVED_ID = `\0${ID}`;

type VitePlugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

/** Gives the Worker the file's redirects. A problem in the file fails the build. */
export function redirectsPlugin(file = REDIRECTS_FILE): VitePlugin {
  return {
    name: 'savoy-edge:redirects',
    resolveId: (id) => (id === ID ? RESOLVED_ID : undefined),
    load(id) {
      if (id !== RESOLVED_ID) return undefined;
      if (!existsSync(file)) return 'export const table = "";';
      this.addWatchFile(file);
      const { rules, notes } = readRedirects(file);
      for (const note of notes) this.warn(`${file}, ${describe(note)}`);
      return `export const table = ${JSON.stringify(tableOf(rules))};`;
    },
  };
}
