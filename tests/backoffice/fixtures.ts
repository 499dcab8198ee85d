import { test as base, expect, type Page } from '@playwright/test';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import { startStack, type Stack } from '#scripts/stack.ts';
import { umbracoEditor, type Editor } from '#tests/contract/umbraco-editor.ts';
import { EDITOR_EMAIL } from '#umbraco/host.ts';
import type { Backoffice } from '#umbraco/test-backoffice.ts';

if (!process.env.BACKOFFICE) throw new Error('Run these with `npm run test:backoffice`.');
export const backoffice: Backoffice = JSON.parse(process.env.BACKOFFICE);

/** As an administrator, to arrange what a journey needs. */
export const api = new ManagementApi(backoffice);

interface Shared {
  stack: Stack;
  editor: Editor;
  signedIn: Page;
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from the pattern. */
export const test = base.extend<object, Shared>({
  stack: [
    async ({}, use) => {
      const stack = await startStack(backoffice.worker);
      await stack.cron();
      await expect
        .poll(() => cacheStatus(stack), { timeout: 200_000 })
        .toMatchObject({ comparedAt: expect.any(String) });
      await use(stack);
      await stack.close();
    },
    { scope: 'worker', auto: true, timeout: 240_000 },
  ],
  editor: [async ({}, use) => use(await umbracoEditor(api)), { scope: 'worker' }],
  // One browser profile for all journeys, because signing in and filling its cache is slow.
  signedIn: [
    async ({ browser }, use) => {
      const page = await (await browser.newContext({ baseURL: backoffice.url })).newPage();
      await signIn(page, EDITOR_EMAIL, backoffice.editorPassword);
      await page.goto('about:blank');
      await use(page);
      await page.context().close();
    },
    { scope: 'worker', timeout: 240_000 },
  ],
  /** A new tab of the administrator's. */
  page: async ({ signedIn }, use) => {
    const page = await signedIn.context().newPage();
    await use(page);
    await page.close();
  },
});

export { expect };

export async function signIn(page: Page, email: string, password: string) {
  await page.goto(`${backoffice.url}/umbraco`);
  await page.locator('input[name=username]').fill(email);
  await page.locator('input[name=password]').fill(password);
  await page.locator('input[name=password]').press('Enter');
  await page.waitForURL(/\/umbraco\/section\/content/, { timeout: 120_000 });
}

/** `view` is a workspace view's pathname, and whatever follows it. */
export async function openDocument(page: Page, id: string, culture = 'en-GB', view = 'content') {
  await page.goto(
    `${backoffice.url}/umbraco/section/content/workspace/document/edit/${id}/${culture}/view/${view}`,
  );
  await expect(page.locator('umb-workspace-footer').first()).toBeVisible();
}

export async function cacheStatus(stack: Stack) {
  const headers = { Authorization: `Bearer ${stack.settings.CACHE_TOKEN}` };
  return (await stack.fetch('/api/cache/status', { headers })).json();
}

/** Asks one of the package's controllers as whoever is signed in, as its scripts do. */
export function askPackage(page: Page, path: string, method = 'GET', body?: object) {
  return page.evaluate(
    async ([path, method, body]) => {
      const headers = { Authorization: 'Bearer [redacted]', 'Content-Type': 'application/json' };
      const response = await fetch(`/umbraco/management/api/v1/savoy-edge/${path}`, {
        method,
        headers,
        body,
      });
      return { status: response.status, body: await response.json().catch(() => undefined) };
    },
    [path, method, body && JSON.stringify(body)],
  );
}

export async function visit(stack: Stack, url: string) {
  const response = await stack.fetch(url);
  return { cache: response.headers.get('cf-cache-status'), html: await response.text() };
}
