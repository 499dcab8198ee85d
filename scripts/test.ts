// `npm test`. Every step runs, so that one failure does not hide the next.
import { spawnSync } from 'node:child_process';
import { ensureBrowser } from './browser.ts';
import { PROJECT_ROOT } from './project.ts';

const STEPS = {
  build: 'node scripts/savoy-edge.js build',
  lint: 'npm run --silent lint',
  types: 'npm run --silent typecheck',
  'unit and integration tests': 'vitest run',
  'browser tests': 'playwright test',
  'stories: pixels, axe and HTML': 'node scripts/savoy-edge.js visual test',
};

const env = {
  ...process.env,
  CHROME_PATH: ensureBrowser(),
  ASTRO_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
};

const results = Object.entries(STEPS).map(([name, command]) => {
  console.log(`\n▸ ${name}`);
  const started = Date.now();
  const { status } = spawnSync(command, { cwd: PROJECT_ROOT, env, shell: true, stdio: 'inherit' });
  return { name, passed: status === 0, seconds: Math.round((Date.now() - started) / 1000) };
});

console.log();
for (const { name, passed, seconds } of results)
  console.log(`${passed ? 'ok    ' : 'FAILED'} ${name} (${seconds} s)`);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
