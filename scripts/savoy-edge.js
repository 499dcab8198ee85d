#!/usr/bin/env node
// Plain JavaScript, because the machine's Node may be 20. The rest runs on the project's own Node.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findPackage, workingCopy } from './working-copy.js';

const root = fileURLToPath(new URL('..', import.meta.url));

if (Number.parseInt(process.versions.node) >= 24) {
  const project = root.split(sep).includes('node_modules') ? workingCopy(root) : root;
  await import(pathToFileURL(join(project, 'scripts/cli.ts')).href);
} else {
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  const node = join(findPackage('node', root) ?? root, 'bin', binary);
  if (!existsSync(node)) {
    console.error(
      'error: Savoy Edge needs Node 24, and its own copy is not installed. ' +
        'Run `npm install` with install scripts allowed, or use Node 24.',
    );
    process.exit(1);
  }
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
