// INP: how long a tap waits for the next frame. It uses no Playwright locator, since the first one
// adds listeners to the page, which would be timed too.
import { setTimeout as sleep } from 'node:timers/promises';
import { interleaved, spread, type Figure } from './figures.ts';
import { settled, SITE, withPhone } from './phone.ts';

const ROUNDS = 11;
/** As Lighthouse has it, which presumes a fast desktop. */
const SLOWDOWN = 4;
/** How long the finger stays down. */
const PRESS_MS = 80;

/** No script answers it, so it shows what the browser and the machine take by themselves. */
const CONTROL = 'a tap on plain text';

/** These functions run in the page: each tap's target, and then whether the taps had their effect. */
const INTERACTIONS = {
  [CONTROL]: {
    taps: [() => document.querySelector('main .prose p')],
    done: () => !document.querySelector('dialog[open]'),
  },
  menu: {
    taps: [() => document.querySelector('.header__burger')],
    done: () => document.querySelector('#menu-dialog').open,
  },
  slider: {
    taps: [() => document.querySelector('.hero-slider [aria-label^=Next]')],
    done: () => document.querySelector('.hero-slider__track').scrollLeft > 0,
  },
  calendar: {
    taps: [
      () => document.querySelector('[data-module=bookingBar] .booking__day'),
      () =>
        document
          .querySelector('calendar-month:last-child')
          .shadowRoot.querySelector('[aria-label^="15 "]'),
    ],
    done: () => document.querySelector('.calendar__ends > :last-child').ariaPressed === 'true',
  },
};

export function interactions(): Promise<Figure[]> {
  return withPhone(async ({ inNewTab }) => {
    const contenders = Object.keys(INTERACTIONS).map((name) => [
      name,
      () => inNewTab((page, session) => slowestEvent(page, session, name)),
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

async function slowestEvent(page, session, name) {
  const { taps, done } = INTERACTIONS[name];
  await page.goto(SITE);
  await settled(page);
  await page.evaluate(() => {
    // The browser reports no event shorter than this.
    window.slowest = 16;
    new PerformanceObserver((list) => {
      for (const { interactionId, duration } of list.getEntries())
        if (interactionId) window.slowest = Math.max(window.slowest, duration);
    }).observe({ type: 'event', durationThreshold: 16 });
  });
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  for (const target of taps) {
    const point = await page.evaluate(`(${reach})((${target})())`);
    await sleep(500);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
    await sleep(PRESS_MS);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await sleep(1000);
  }
  if (!(await page.evaluate(done))) throw new Error(`The taps for "${name}" missed their target.`);
  return page.evaluate(() => window.slowest);
}

/** In the page: scrolls to the element if it is off the screen or covered, and gives its middle. */
function reach(element) {
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  if (!element.contains(element.getRootNode().elementFromPoint(middle().x, middle().y)))
    element.scrollIntoView({ block: 'center', behavior: 'instant' });
  return middle();
}
