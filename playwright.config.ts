import { defineConfig } from '@playwright/test';
import { ensureBrowser } from './scripts/browser.ts';

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/browser/build.ts',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: ensureBrowser() },
  },
});
