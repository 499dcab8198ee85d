// What a guest does and sees, in terms that any driver can carry out.
import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import type { Driver, Size } from './driver.ts';

export class Guest {
  readonly driver: Driver;
  readonly #origin: string;
  readonly #fileFor: (name: string) => string;

  constructor(driver: Driver, origin: string, fileFor: (name: string) => string) {
    this.driver = driver;
    this.#origin = origin;
    this.#fileFor = fileFor;
  }

  async visit(path: string, size: Size) {
    await this.driver.resize(size);
    await this.driver.goto(this.#origin + path);
    await this.arrives(path.split('?')[0]);
  }

  /** Waits for that page, and for its islands to have run their effects. */
  async arrives(path: string) {
    await this.expect(() => location.pathname).toBe(path);
    await this.driver.evaluate(() => {
      const note = (text) =>
        (sessionStorage.problems = `${sessionStorage.problems ?? ''}${text}\n`);
      addEventListener('error', ({ message }) => note(message));
      addEventListener('unhandledrejection', ({ reason }) => note(reason));
      addEventListener('securitypolicyviolation', ({ blockedURI }) => note(`CSP: ${blockedURI}`));
    });
    await this.expect(
      () =>
        document.readyState === 'complete' &&
        !document.querySelector(
          'astro-island[ssr], [type=date][name=arrive]:not([min]), [data-module]:not([data-ready]) [data-early]',
        ),
    ).toBe(true);
  }

  /** Asks the page again until the answer is right. A page that is being left may fail to answer. */
  expect(read: (...args: never[]) => unknown, ...args: unknown[]) {
    return expect.poll(() => this.driver.evaluate(read, ...args).catch(String), {
      intervals: [50, 100],
    });
  }

  /** The words of what is shown and matches the selector. */
  sees(selector: string) {
    return this.expect(
      (css) =>
        [...document.querySelectorAll(css)]
          .filter((element) => element.checkVisibility())
          .map((element) => element.textContent.replace(/\s+/g, ' ').trim())
          .join(' | '),
      selector,
    );
  }

  /** Once it stands still and nothing covers it. */
  async click(selector: string, words = '') {
    let before, now;
    await expect
      .poll(
        async () => {
          [before, now] = [now, await this.driver.evaluate(reach, selector, words)];
          return typeof now === 'string' ? now : String(now) === String(before);
        },
        { intervals: [50], message: `To click ${selector} ${words}` },
      )
      .toBe(true);
    await this.driver.clickAt(...now);
  }

  async fill(selector: string, text: string) {
    await this.click(selector);
    await this.driver.type(text);
  }

  /** Once pictures have loaded and things stand still. Nothing compares it: it is for a person to look at. */
  async screenshot(name: string) {
    await this.expect(() =>
      [...document.images].every((image) => {
        const { top, left, bottom, right } = image.getBoundingClientRect();
        const inView = bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
        return !inView || !image.checkVisibility() || (image.complete && image.naturalWidth > 0);
      }),
    ).toBe(true);
    await this.driver.evaluate(async () => {
      const brief = document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().duration < 2000);
      await Promise.allSettled(brief.map(({ finished }) => finished));
      for (let frames = 0; frames < 10; frames++) await new Promise(requestAnimationFrame);
    });
    writeFileSync(this.#fileFor(name), await this.driver.screenshot());
  }
}

/** Runs in the page. Gives the point to click, or why there is none. */
async function reach(selector: string, words: string) {
  await new Promise(requestAnimationFrame);
  const within = (root) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll('*')].flatMap((host) =>
      host.shadowRoot ? within(host.shadowRoot) : [],
    ),
  ];
  const element = within(document).find(
    (each) => each.checkVisibility() && (each.ariaLabel ?? each.textContent).includes(words),
  );
  if (!element) return 'It is not shown.';
  const moving = ({ effect, playState }) =>
    playState === 'running' && effect.target?.contains(element);
  if (document.getAnimations().some(moving)) return 'It is still moving.';
  const { left, top, width, height } = element.getBoundingClientRect();
  const point = [Math.round(left + width / 2), Math.round(top + height / 2)];
  const hit = element.getRootNode().elementFromPoint(...point);
  if (element.contains(hit)) return point;
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  return `It is out of view, or under ${hit?.outerHTML.slice(0, 100)}`;
}
