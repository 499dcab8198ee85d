import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first: the browser tests take a quarter less time in it. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** `CHROME_PATH`, then `PATH`, then Playwright's own download. */
export function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROME_PATH, ...onPath, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export function ensureBrowser(): string {
  const apt = (name: string): string =>
    `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`;
  // The system's package comes first where we may install it: it brings the libraries too.
  const installers = [
    ...(process.getuid?.() === 0 ? ['chromium-headless-shell', 'chromium'].map(apt) : []),
    'npx playwright install chromium',
  ];
  for (const installer of installers) {
    if (findBrowser()) break;
    console.log(`Installing a browser: ${installer}`);
    spawnSync(installer, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  const browser = findBrowser();
  if (!browser)
    throw new Error('No Chromium could be installed. Install one and set CHROME_PATH to it.');
  return browser;
}
