import { chromium } from '@playwright/test';
import lighthouse from 'lighthouse';
import { writeFileSync } from 'node:fs';
import { ensureBrowser } from '#scripts/browser.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { median, type Figure } from './figures.ts';
import { productionEdge } from './production-edge.ts';
import { HOME } from './throughput.ts';

const SITE = `https://www.savoysignature.com${HOME}`;
const PAGES = { home: '', 'rooms list': '/rooms', room: '/rooms/ocean-suite' };
const CATEGORIES = { performance: 99, accessibility: 100, 'best-practices': 100, seo: 100 };
const RUNS = 3;

const INTERACTIONS = {
  menu: (page) =>
    page.locator('[data-module="header"]').getByRole('button', { name: /menu/i }).first().click(),
  slider: (page) =>
    page.locator('[data-module="heroSlider"]').getByRole('button', { name: /next/i }).click(),
  'booking bar': (page) => page.locator('[data-module="bookingBar"] summary').first().click(),
};

export async function guest({ folder }): Promise<Figure[]> {
  const edge = await productionEdge();
  const port = await claimPort(0);
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: [...edge.browserArgs, `--remote-debugging-port=${port}`],
  });
  try {
    const figures = [];
    for (const [name, path] of Object.entries(PAGES))
      figures.push(...(await audit(name, SITE + path, port, folder)));
    for (const [name, interact] of Object.entries(INTERACTIONS)) {
      const samples = { 4: [], 2: [] };
      for (let run = 0; run < RUNS; run++) {
        for (const rate of [4, 2]) samples[rate].push(await slowestEvent(browser, interact, rate));
      }
      figures.push({
        measure: `INP, ${name}`,
        value: `${median(samples[4])} ms (${median(samples[2])} ms at half the slowdown)`,
        target: 'under 100 ms',
        met: median(samples[4]) < 100,
        samples,
      });
    }
    return figures;
  } finally {
    await browser.close();
    await edge.close();
  }
}

async function audit(name, url, port, folder): Promise<Figure[]> {
  const runs = [];
  // The first run only has the pictures resized.
  for (let run = 0; run <= RUNS; run++)
    runs.push((await lighthouse(url, { port, logLevel: 'error' })).lhr);
  runs.shift();
  writeFileSync(`${folder}/lighthouse-${name.replace(' ', '-')}.json`, JSON.stringify(runs.at(-1)));
  const scores = Object.keys(CATEGORIES).map((id) =>
    Math.round(100 * median(runs.map((run) => run.categories[id].score))),
  );
  const [lcp, cls] = ['largest-contentful-paint', 'cumulative-layout-shift'].map((id) =>
    runs.map((run) => run.audits[id].numericValue),
  );
  const wanted = Object.values(CATEGORIES);
  return [
    {
      measure: `Lighthouse mobile, ${name}`,
      value: scores.join(' / '),
      target: wanted.join(' / '),
      met: scores.every((score, index) => score >= wanted[index]),
    },
    {
      measure: `LCP, ${name}`,
      value: `${(median(lcp) / 1000).toFixed(2)} s`,
      target: 'under 1.5 s',
      met: median(lcp) < 1500,
      samples: lcp,
    },
    {
      measure: `CLS, ${name}`,
      value: median(cls).toFixed(4),
      target: 'under 0.01',
      met: median(cls) < 0.01,
      samples: cls,
    },
  ];
}

/** On a phone's screen. Lighthouse slows the CPU four times, which presumes a fast desktop. */
async function slowestEvent(browser, interact, rate) {
  const page = await browser.newPage({
    viewport: { width: 412, height: 823 },
    isMobile: true,
    hasTouch: true,
  });
  await page.goto(SITE);
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
  // Astro clears `ssr` before React has finished.
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  await page.waitForTimeout(500);
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate });
  await page.evaluate(() => {
    // The browser reports no event shorter than this.
    window.slowest = 16;
    new PerformanceObserver((list) => {
      for (const { interactionId, duration } of list.getEntries())
        if (interactionId) window.slowest = Math.max(window.slowest, duration);
    }).observe({ type: 'event', durationThreshold: 16 });
  });
  await interact(page);
  await page.waitForTimeout(1000);
  const slowest = await page.evaluate(() => window.slowest);
  await page.close();
  return slowest;
}
