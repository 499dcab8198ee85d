// In gzipped bytes. Each file is gzipped by itself, as it travels.
import type { ScriptGraph } from '#scripts/build/script-graph.ts';

export const PAGE_BUDGET = { beforeLoad: 5_000, loaded: 90_000, css: 14_000 };

/** For an island that states none. */
const ISLAND_BUDGET = 12_000;

export interface Build {
  graph: ScriptGraph;
  bytesOf: (script: string) => number;
  sourceOf: (path: string) => string;
}

/** These scripts, and all that they import at once. */
export function withImports(graph: ScriptGraph, scripts: string[]) {
  const all = new Set(scripts);
  for (const script of all) for (const imported of graph[script].imports) all.add(imported);
  return [...all];
}

/** Each island, and each piece that loads on first use, with what it adds to what is there already. */
export function piecesOf({ graph, bytesOf, sourceOf }: Build) {
  const scripts = Object.keys(graph);
  const react = scripts.filter((script) => graph[script].source?.includes('@astrojs/react/'));
  const added = (script: string, ...present: string[]) => {
    const there = withImports(graph, [...react, ...present]);
    return withImports(graph, [script])
      .filter((file) => !there.includes(file))
      .reduce((sum, file) => sum + bytesOf(file), 0);
  };
  return scripts.flatMap((script) => {
    const { source = script } = graph[script];
    const loaders = scripts.filter((other) => graph[other].lazyImports.includes(script));
    const lazy = loaders.length > 0;
    if (!lazy && !/\.[jt]sx$/.test(source)) return [];
    const stated = /^\/\/ @budget (\d+(?:\.\d+)?) ?KB\b/im.exec(sourceOf(source))?.[1];
    return {
      source,
      bytes: lazy ? Math.max(...loaders.map((loader) => added(script, loader))) : added(script),
      budget: stated ? Number(stated) * 1000 : lazy ? undefined : ISLAND_BUDGET,
    };
  });
}

export function overruns(pieces: ReturnType<typeof piecesOf>) {
  return pieces.flatMap(({ source, bytes, budget }) => {
    const line = `// @budget ${Math.ceil(bytes / 1000)} KB`;
    if (budget !== undefined)
      return bytes > budget ? `${source} adds ${bytes} bytes, and its budget is ${budget}.` : [];
    return source.includes('node_modules')
      ? `${source} loads on first use. Load it through a file of your own that begins "${line}".`
      : `${source} loads on first use, and states no budget. Begin it with "${line}".`;
  });
}
