import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { SCRIPT_GRAPH_FILE } from '#scripts/build/script-graph.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Build } from './budgets.ts';

export function readBuild(root = PROJECT_ROOT): Build {
  const sizes = new Map<string, number>();
  return {
    graph: JSON.parse(readFileSync(join(root, 'dist', SCRIPT_GRAPH_FILE), 'utf8')),
    bytesOf(file) {
      if (!sizes.has(file))
        sizes.set(file, gzipSync(readFileSync(join(root, 'dist/client', file))).length);
      return sizes.get(file);
    },
    sourceOf: (path) =>
      existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '',
  };
}
