// Runs before the npm scripts, on whatever Node the machine has, so each works in a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.savoy-edge-lock', root);
const wanted = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  const npm = (command) =>
    spawnSync(`npm ${command}`, { cwd: root, stdio: 'inherit', shell: true }).status;
  console.log('Installing packages…');
  // `ci` would delete the Node that may be running this script.
  const command = existsSync(new URL('node_modules', root)) ? 'install --no-save' : 'ci';
  if (npm(`${command} --include=dev --no-audit --no-fund --loglevel=error`) !== 0) process.exit(1);
  writeFileSync(stamp, wanted);
}
