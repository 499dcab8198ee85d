// `npm test`. Every step runs, so that one failure does not hide the next.
import { ensureBrowser } from './browser.ts';
import { runStep, type Step } from './checks/steps.ts';

/** The steps of one stage run side by side. Each of the later ones uses two cores by itself. */
const STAGES = [
  { build: 'node scripts/savoy-edge.js build' },
  { lint: 'npm run --silent lint', types: 'npm run --silent typecheck' },
  { 'unit and integration tests': 'vitest run --reporter dot' },
  { 'browser tests': 'playwright test' },
  { 'stories: pixels, axe and HTML': 'node scripts/savoy-edge.js visual test' },
];

process.env.CHROME_PATH = ensureBrowser();

function run(step: Step): Promise<string> {
  console.log(`\n▸ ${step[0]}`);
  return runStep(step);
}

const results: string[] = [];
for (const stage of STAGES) results.push(...(await Promise.all(Object.entries(stage).map(run))));
console.log(`\n${results.join('\n')}`);
