import { test as base, expect } from '@playwright/test';
import { startStack, type Stack } from '#scripts/stack.ts';
import { collectPageErrors } from '../page-errors.ts';

export const PLAIN_PICTURE = {
  contentType: 'image/svg+xml',
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="900"/>',
};

/** One stack serves a worker's tests, so a test that publishes should start its own. */
export const test = base.extend<{ problems: string[] }, { stack: Stack }>({
  stack: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const stack = await startStack();
      await use(stack);
      await stack.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ stack }, use) => use(stack.url),
  context: async ({ context }, use) => {
    // Drawing and resizing pictures is slow, and has its own tests.
    await context.route('**/media/**', (route) => route.fulfill(PLAIN_PICTURE));
    await use(context);
  },
  /** Console errors and uncaught exceptions, which include hydration and CSP failures. */
  problems: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    collectPageErrors(page, problems);
    await use(problems);
  },
});

export { expect };

export function hydrated(page) {
  return page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
}
