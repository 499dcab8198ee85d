import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PICTURES_FOLDER } from '#demo/pictures/stored.ts';
import { ensureBrowser } from '#scripts/browser.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { millisecondsOf, type Figure } from './figures.ts';

const PORT = 4391;
const PAGES = ['/en', '/savoypalacehotel/en', '/savoypalacehotel/en/rooms'];
const TARGET_MS = 1500;

/** A newcomer's first pages, straight after a first `npm start`. */
export async function firstPictures(): Promise<Figure[]> {
  const kept = ['dist/.sources', `.wrangler/state/${PORT}`].map((path) => join(PROJECT_ROOT, path));
  for (const path of [PICTURES_FOLDER, ...kept]) rmSync(path, { recursive: true, force: true });
  const browser = await chromium.launch({ executablePath: ensureBrowser() });
  const started = spawn(process.execPath, ['scripts/cli.ts', 'start', '--port', String(PORT)], {
    cwd: PROJECT_ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(started, 'exit');
  try {
    for await (const line of createInterface(started.stdout)) if (line.includes('Demo CMS')) break;
    const figures = [];
    for (const path of PAGES) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      let pictures = 0;
      page.on('request', (request) => (pictures += Number(request.url().includes('/media/'))));
      await page.goto(`http://localhost:${PORT}${path}`, { waitUntil: 'commit' });
      const ms = await millisecondsOf(async () => {
        await page.waitForLoadState('domcontentloaded');
        await page.evaluate(everyPicture);
      });
      figures.push({
        measure: `First visit to ${path}, until all ${pictures} pictures are there`,
        value: `${ms.toFixed(0)} ms`,
        target: `under ${TARGET_MS} ms`,
        met: ms < TARGET_MS,
      });
      await page.close();
    }
    return figures;
  } finally {
    await browser.close();
    started.kill();
    await exited;
  }
}

/** As if the guest had scrolled to the end at once. */
function everyPicture() {
  const shown = [...document.images].filter((image) => image.checkVisibility());
  return Promise.all(shown.map((image) => Object.assign(image, { loading: 'eager' }).decode()));
}
