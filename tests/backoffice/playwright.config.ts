// `npm run test:backoffice` starts the Umbraco that these journeys need.
import { defineConfig } from '@playwright/test';
import { ensureBrowser } from '#scripts/browser.ts';

export default defineConfig({
  outputDir: '../../test-results/backoffice',
  timeout: 240_000,
  expect: { timeout: 60_000 },
  // They share one Umbraco, and the one Worker that its webhook names.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1600, height: 900 },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: ensureBrowser(),
      // Not by routing requests, which would turn off the cache for the backoffice's many scripts.
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
    },
  },
});
