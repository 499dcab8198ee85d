// From a click on a link to the next page's first paint, with the prefetch and without.
import { interleaved, spread, type Figure } from './figures.ts';
import { settled, SITE, withPhone } from './phone.ts';
import { HOME } from './throughput.ts';

const ROUNDS = 9;
/** The browser begins its prefetch after 200 ms of it. */
const HOVER_MS = 500;
const LAPTOP = { viewport: { width: 1440, height: 900 } };
/** The fade between pages is drawn before the first paint, and reduced motion turns it off. */
const MOTIONS = { 'no-preference': 'with the fade', reduce: 'without the fade' };

export function nextPage(): Promise<Figure[]> {
  return withPhone(async ({ edge, inNewTab }) => {
    const figures = [];
    for (const [reducedMotion, name] of Object.entries(MOTIONS)) {
      const timed = (prefetch) => () =>
        inNewTab((page) => clickToPaint(page, edge, prefetch), { ...LAPTOP, reducedMotion });
      const { samples, medians } = await interleaved(ROUNDS, {
        prefetched: timed(true),
        plain: timed(false),
      });
      const ratio = medians.prefetched / medians.plain;
      figures.push({
        measure: `Click to the next page’s paint on a slow line, ${name}`,
        value: `${ratio.toFixed(2)} × without prefetch: ${spread(samples.prefetched)} against ${spread(samples.plain)} ms`,
        target: '0.33 ×',
        met: ratio <= 1 / 3,
        samples,
      });
    }
    return figures;
  });
}

async function clickToPaint(page, edge, prefetch) {
  edge.options.slow = false;
  await page.goto(SITE);
  await settled(page);
  await page.evaluate((keep) => {
    if (!keep) document.querySelector('[type=speculationrules]').remove();
    addEventListener('click', ({ timeStamp }) => {
      sessionStorage.clickedAt = performance.timeOrigin + timeStamp;
    });
  }, prefetch);
  edge.options.slow = true;
  await page.locator(`header a[href$="${HOME}/rooms"]`).first().hover();
  await page.waitForTimeout(HOVER_MS);
  await page.mouse.down();
  await page.mouse.up();
  await page.waitForURL('**/rooms');
  const { ms, delivery } = await page.evaluate(
    () =>
      new Promise((resolve) => {
        new PerformanceObserver((list) => {
          const [paint] = list.getEntriesByName('first-contentful-paint');
          if (!paint) return;
          resolve({
            ms: performance.timeOrigin + paint.startTime - sessionStorage.clickedAt,
            delivery: performance.getEntriesByType('navigation')[0].deliveryType,
          });
        }).observe({ type: 'paint', buffered: true });
      }),
  );
  if (prefetch !== (delivery === 'navigational-prefetch'))
    throw new Error(`With prefetch ${prefetch ? 'on' : 'off'}, the page came by "${delivery}".`);
  return ms;
}
