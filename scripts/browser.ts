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
  return [process.env.CHROME_PATH, findProgram(NAMES), chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export function ensureBrowser(): string {
  // The system's package comes first where we may install it: it brings the libraries too.
  const browser = ensure(findBrowser, [
    ...aptCommands(['chromium-headless-shell', 'chromium']),
    'npx playwright install chromium',
  ]);
  if (!browser)
    throw new Error('No Chromium could be installed. Install one and set CHROME_PATH to it.');
  return browser;
}

/** The path of the first of `names` that is on `PATH`. As root, it installs Debian's package. */
export function ensureProgram(names: string[], packages: string): string {
  const program = ensure(() => findProgram(names), aptCommands([packages]));
  if (program) return program;
  throw new Error(`${names.join(' or ')} is not on PATH. On Debian: apt-get install ${packages}`);
}

function findProgram(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function aptCommands(choices: string[]): string[] {
  if (process.getuid?.() !== 0) return [];
  const install = 'DEBIAN_FRONTEND=noninteractive apt-get install -y -qq';
  return choices.map((packages) => `apt-get update -qq && ${install} ${packages}`);
}

function ensure(find: () => string | undefined, installers: string[]): string | undefined {
  for (const installer of installers) {
    if (find()) break;
    console.log(`Installing a browser: ${installer}`);
    spawnSync(installer, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return find();
}
