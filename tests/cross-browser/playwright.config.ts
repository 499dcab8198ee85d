// `npm run test:browsers`. Playwright is only the runner here: its own browsers are not used.
import { defineConfig } from '@playwright/test';
import { ensureProgram } from '#scripts/browser.ts';

// Without this, WebKit brings a media player's worth of codecs.
const LEAN = '--no-install-recommends';
ensureProgram(['xvfb-run'], `${LEAN} xvfb xauth`);

export default defineConfig({
  globalSetup: '../browser/build.ts',
  outputDir: '../../test-results/cross-browser',
  timeout: 180_000,
  expect: { timeout: 45_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    {
      name: 'firefox',
      metadata: { program: ensureProgram(['firefox-esr', 'firefox'], `${LEAN} firefox-esr`) },
    },
    {
      name: 'webkit',
      metadata: { program: ensureProgram(['WebKitWebDriver'], `${LEAN} webkit2gtk-driver`) },
    },
  ],
});
