import type { Page } from '@playwright/test';
import { test as base, expect } from './fixtures.ts';

export const HOME = '/savoypalacehotel/en';
export const ROOMS = `${HOME}/rooms`;
export const ROOM = `${HOME}/rooms/ocean-suite`;
export const CONTACT = `${HOME}/contact`;
export const PHONE = { width: 375, height: 740 };

/** A guest who has answered the cookie banner. Any console error fails the test. */
export const test = base.extend<{ guest: undefined }>({
  guest: [
    async ({ context, problems }, use) => {
      await context.route('https://be.synxis.com/**', (route) =>
        route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">SynXis' }),
      );
      await context.addInitScript(() => {
        if (location.hostname.endsWith('localhost'))
          localStorage.setItem('savoy.consent.v1', JSON.stringify({ at: Date.now() }));
      });
      await use(undefined);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

/** Astro clears `ssr` before React has run its effects, so this waits for what they do. */
export function ready(page: Page) {
  return expect
    .poll(
      () =>
        page.evaluate(
          () =>
            !document.querySelector(
              'astro-island[ssr], [type=date][name=arrive]:not([min]), [data-module]:not([data-ready]) [data-early]',
            ),
        ),
      { intervals: [50] },
    )
    .toBe(true);
}

export async function visit(page: Page, url: string) {
  await page.goto(url);
  await ready(page);
}

/** Opens a page on which React arrives only when the returned function is called. */
export async function visitBeforeReact(page: Page, url: string) {
  const { promise, resolve } = Promise.withResolvers<undefined>();
  await page.route('**/_astro/*.js', (route) => promise.then(() => route.continue()));
  await page.goto(url);
  return async () => {
    resolve(undefined);
    await ready(page);
  };
}

export async function bookedQuery(page: Page) {
  await page.waitForURL('https://be.synxis.com/**');
  return Object.fromEntries(new URL(page.url()).searchParams);
}

/** A real sideways gesture, by the wheel or trackpad: the browser scrolls and snaps. */
export async function swipe(page: Page, selector: string) {
  await page.locator(selector).hover();
  await page.mouse.wheel(page.viewportSize().width * 0.8, 0);
}

/** Stands in for Google's cross-domain linker, which adds a hidden field as a form is submitted. */
export function addLinker(page: Page) {
  return page.addInitScript(() =>
    document.addEventListener('submit', ({ target }) => {
      const field = { type: 'hidden', name: '_gl', value: '1*abc*_ga*MTIz' };
      target.append(Object.assign(document.createElement('input'), field));
    }),
  );
}
