// Chromium with a phone's screen, in front of the production hosts.
import { chromium } from '@playwright/test';
import { ensureBrowser } from '#scripts/browser.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { productionEdge } from './production-edge.ts';
import { HOME } from './throughput.ts';

export const SITE = `https://www.savoysignature.com${HOME}`;
const SCREEN = { viewport: { width: 412, height: 823 }, isMobile: true, hasTouch: true };

export async function withPhone(measure) {
  const edge = await productionEdge();
  const debuggingPort = await claimPort(0);
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: [...edge.browserArgs, `--remote-debugging-port=${debuggingPort}`],
  });
  /** Each has an empty cache. */
  async function inNewTab(work, screen = SCREEN) {
    const page = await browser.newPage(screen);
    try {
      return await work(page, await page.context().newCDPSession(page));
    } finally {
      await page.close();
    }
  }
  try {
    return await measure({ edge, debuggingPort, inNewTab });
  } finally {
    await browser.close();
    await edge.close();
  }
}

/** Until nothing more is fetched or run. By then React has started, ours or the peer's. */
export async function settled(page) {
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  const started = await page.evaluate(
    () =>
      !document.querySelector('astro-island[ssr]') &&
      Object.keys(document.querySelector('.booking')).some((key) => key.startsWith('__react')),
  );
  if (!started) await page.waitForTimeout(100).then(() => settled(page));
}
