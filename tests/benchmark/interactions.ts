// INP: how long a tap waits for the next frame.
import { interleaved, spread, type Figure } from './figures.ts';
import { settled, SITE, withPhone } from './phone.ts';

const ROUNDS = 7;
/** As Lighthouse has it, which presumes a fast desktop. */
const SLOWDOWN = 4;

const button = (page, module, name) =>
  page.locator(`[data-module=${module}]`).getByRole('button', { name }).first();

/** No script answers it, so it shows what the browser and the machine take by themselves. */
const CONTROL = 'a tap on plain text';

const INTERACTIONS = {
  [CONTROL]: (page) => page.locator('h1').tap(),
  menu: (page) => button(page, 'header', 'Menu').tap(),
  slider: (page) => button(page, 'heroSlider', 'Next').tap(),
  async calendar(page) {
    await button(page, 'bookingBar', /Calendar, Arrival/).tap();
    await page.locator('calendar-month').last().getByRole('button', { name: /^15 / }).tap();
  },
};

export function interactions(): Promise<Figure[]> {
  return withPhone(async ({ inNewTab }) => {
    const contenders = Object.entries(INTERACTIONS).map(([name, interact]) => [
      name,
      () => inNewTab((page, session) => slowestEvent(page, session, interact)),
    ]);
    const { samples, medians } = await interleaved(ROUNDS, Object.fromEntries(contenders));
    return Object.keys(INTERACTIONS).map((name) => ({
      measure: `INP, ${name}`,
      value: `${spread(samples[name])} ms`,
      ...(name !== CONTROL && { target: 'under 100 ms', met: medians[name] < 100 }),
      samples: samples[name],
    }));
  });
}

async function slowestEvent(page, session, interact) {
  await page.goto(SITE);
  await settled(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.evaluate(() => {
    // The browser reports no event shorter than this.
    window.slowest = 16;
    new PerformanceObserver((list) => {
      for (const { interactionId, duration } of list.getEntries())
        if (interactionId) window.slowest = Math.max(window.slowest, duration);
    }).observe({ type: 'event', durationThreshold: 16 });
  });
  await interact(page);
  await page.waitForTimeout(700);
  return page.evaluate(() => window.slowest);
}
