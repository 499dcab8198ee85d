// `npm run soak`.
import { Command, InvalidArgumentError, Option } from 'commander';
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '#scripts/project.ts';

function wholeNumber(text: string) {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

const options = new Command('npm run soak --')
  .description('Apply random edits and faults, and compare every cached page with a fresh render.')
  .option('--actions <count>', 'editor actions', wholeNumber, 10_000)
  .option('--seed <number>', 'repeats an earlier run (default: random)', wholeNumber)
  .option('--shrink', 'on a failure, look for the smallest scenario that still fails')
  .addOption(
    new Option('--without <part>', 'take out a part of the engine, to see the soak fail').choices([
      'repeat',
      'sweep',
      'tag',
      'render-check',
      'redirect-check',
      'copy-removal',
      'witness',
    ]),
  )
  .parse()
  .opts();
// Its name in 0.1.0.
if (options.without === 'witness') options.without = 'render-check';
options.seed ??= randomInt(1, 1e9);
console.log(`Soaking with --seed ${options.seed}`);

// React's production build renders faster.
process.env.NODE_ENV = 'production';
const folder = join(PROJECT_ROOT, '.cache/soak', String(process.pid));
try {
  const { bundleLongRun } = await import('./bundle.ts');
  // Fewer collections of garbage, and on one thread, take less CPU in all.
  const run = [
    '--max-semi-space-size=64',
    '--single-threaded-gc',
    await bundleLongRun(folder),
    JSON.stringify(options),
  ];
  process.exitCode = spawnSync(process.execPath, run, { stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
