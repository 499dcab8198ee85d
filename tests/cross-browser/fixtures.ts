import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { startStack, type Stack } from '#scripts/stack.ts';
import type { Driver } from './driver.ts';
import { firefox } from './firefox.ts';
import { Guest } from './guest.ts';
import { webkit } from './webkit.ts';

const ENGINES = { firefox, webkit };

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from the pattern. */
export const test = base.extend<{ guest: Guest }, { stack: Stack; driver: Driver }>({
  stack: [
    async ({}, use) => {
      const stack = await startStack();
      await use(stack);
      await stack.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  driver: [
    async ({}, use, { project }) => {
      // A proxy that hangs up, so that the browser reaches nothing but localhost.
      const proxy = createServer((socket) => socket.destroy());
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
      const driver = await ENGINES[project.name](project.metadata.program, proxy.address().port);
      console.log(driver.version);
      await use(driver);
      await driver.close();
      proxy.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  /** Has never been to the site. An uncaught error, or a breach of the page's policy, fails the test. */
  guest: async ({ driver, stack }, use, info) => {
    await driver.goto(`${stack.url}/robots.txt`);
    await driver.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
    const guest = new Guest(driver, stack.url, (name) => info.outputPath(`${name}.png`));
    await use(guest);
    if (info.status !== 'passed') await guest.screenshot('failed');
    expect(await driver.evaluate(() => sessionStorage.problems ?? '')).toBe('');
  },
});

export { expect };
