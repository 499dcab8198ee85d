import { chromium } from '@playwright/test';
import { ensureBrowser } from '#scripts/browser.ts';
import { startStack } from '#scripts/stack.ts';
import { millisecondsOf, type Figure } from './figures.ts';

const PAGES = ['/en', '/savoypalacehotel/en', '/savoypalacehotel/en/rooms'];
const TARGET_MS = 1500;

/** A newcomer's first pages, on a stack that has drawn and resized nothing. */
export async function firstPictures(): Promise<Figure[]> {
  const browser = await chromium.launch({ executablePath: ensureBrowser() });
  const stack = await startStack();
  try {
    const figures = [];
    for (const path of PAGES) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      let pictures = 0;
      page.on('request', (request) => (pictures += Number(request.url().includes('/media/'))));
      await page.goto(stack.url + path, { waitUntil: 'commit' });
      const before = process.cpuUsage();
      const ms = await millisecondsOf(async () => {
        await page.waitForLoadState('domcontentloaded');
        await page.evaluate(everyPicture);
      });
      // The demo CMS and the image service run in this process.
      const { user, system } = process.cpuUsage(before);
      figures.push({
        measure: `First visit to ${path}, until all ${pictures} pictures are there`,
        value: `${ms.toFixed(0)} ms, with ${((user + system) / 1000).toFixed(0)} ms of CPU to draw and resize`,
        target: `under ${TARGET_MS} ms`,
        met: ms < TARGET_MS,
      });
      await page.close();
    }
    return figures;
  } finally {
    await browser.close();
    await stack.close();
  }
}

/** As if the guest had scrolled to the end at once. */
function everyPicture() {
  const shown = [...document.images].filter((image) => image.checkVisibility());
  return Promise.all(shown.map((image) => Object.assign(image, { loading: 'eager' }).decode()));
}
