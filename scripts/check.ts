// `npm run check`: what needs no build and no browser. Unlike `npm test`, it trusts the tools' caches.
import { availableParallelism } from 'node:os';
import { inParallel } from '#src/in-parallel.ts';
import { runStep, type Step } from './checks/steps.ts';

const cacheOf = (tool: string): string =>
  `--cache --cache-strategy content --cache-location .cache/check/${tool}`;

/** Slowest first, so that the cores finish together. */
const STEPS: Step[] = [
  ['types', 'astro check --minimumSeverity warning'],
  ['ESLint', `eslint . ${cacheOf('eslint')}`],
  ['unit tests', 'vitest run --project "unit*" --maxWorkers 1 --reporter dot'],
  ['types of workers/', 'tsc -p workers --noEmit --incremental --tsBuildInfoFile .cache/check/tsc'],
  ['types of the backoffice', 'node umbraco/typecheck.ts'],
  ['Prettier', `prettier --check --log-level warn . ${cacheOf('prettier')}`],
  ['unused code', 'knip --cache --cache-location .cache/check/knip'],
  ['stylelint', `stylelint "**/*.{scss,css}" ${cacheOf('stylelint')}`],
  ['themes', 'node scripts/savoy-edge.js visual themes'],
  ['languages', 'node scripts/savoy-edge.js languages'],
];

console.log('Checking lint, types and unit tests…');
await inParallel(STEPS, availableParallelism(), async (step) => {
  console.log(await runStep(step, { quiet: true }));
});
