// Records which browser script loads which, for the size budgets. No guest is sent this file.
import type { AstroUserConfig } from 'astro';
import { writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export interface Script {
  /** The source that it was split off for, from the project's root. Shared code has none. */
  source: string | undefined;
  imports: string[];
  /** What it loads with `import()`. */
  lazyImports: string[];
}

/** By path within the client build. */
export type ScriptGraph = Record<string, Script>;

export const SCRIPT_GRAPH_FILE = 'scripts.json';

type VitePlugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

export const scriptGraph: VitePlugin = {
  name: 'savoy-edge:script-graph',
  applyToEnvironment: ({ name }) => name === 'client',
  writeBundle({ dir = '' }, bundle) {
    const isLazy = (id: string): boolean =>
      Boolean(this.getModuleInfo(id)?.dynamicImporters.length);
    const graph: ScriptGraph = {};
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      const id = chunk.facadeModuleId ?? chunk.moduleIds.findLast(isLazy);
      graph[chunk.fileName] = {
        source: id && relative(this.environment.config.root, id).replaceAll(sep, '/'),
        imports: chunk.imports,
        lazyImports: chunk.dynamicImports,
      };
    }
    writeFileSync(join(dir, '..', SCRIPT_GRAPH_FILE), JSON.stringify(graph, null, 2));
  },
};
