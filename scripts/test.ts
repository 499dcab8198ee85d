// `npm test`. Every step runs, so that one failure does not hide the next.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureBrowser } from './browser.ts';
import { PROJECT_ROOT } from './project.ts';

/** The steps of one stage run side by side. Each of the later ones uses two cores by itself. */
const STAGES = [
  { build: 'node scripts/savoy-edge.js build' },
  { lint: 'npm run --silent lint', types: 'npm run --silent typecheck' },
  { 'unit and integration tests': 'vitest run --reporter dot' },
  { 'browser tests': 'playwright test' },
  { 'stories: pixels, axe and HTML': 'node scripts/savoy-edge.js visual test' },
];

const env = {
  ...process.env,
  CHROME_PATH: ensureBrowser(),
  ASTRO_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
};

async function run([name, command]: [string, string]): Promise<string> {
  console.log(`\n▸ ${name}`);
  const started = Date.now();
  const step = spawn(command, { cwd: PROJECT_ROOT, env, shell: true, stdio: 'inherit' });
  await once(step, 'close');
  const passed = step.exitCode === 0;
  if (!passed) process.exitCode = 1;
  return `${passed ? 'ok    ' : 'FAILED'} ${name} (${Math.round((Date.now() - started) / 1000)} s)`;
}

const results: string[] = [];
for (const stage of STAGES) results.push(...(await Promise.all(Object.entries(stage).map(run))));
console.log(`\n${results.join('\n')}`);
