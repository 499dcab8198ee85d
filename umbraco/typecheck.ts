// Checks the backoffice's scripts. Umbraco's types are large, so only this step installs them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '#scripts/project.ts';

const cwd = join(import.meta.dirname, 'package');
const installed = join(cwd, 'node_modules/.savoy-edge-lock');
const lock = readFileSync(join(cwd, 'package-lock.json'), 'utf8');

if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lock) {
  const install = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  if (spawnSync(install, { cwd, stdio: 'inherit', shell: true }).status !== 0) process.exit(1);
  writeFileSync(installed, lock);
}
const tsc = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc');
process.exitCode = spawnSync(process.execPath, [tsc, '-p', cwd], { stdio: 'inherit' }).status ?? 1;
