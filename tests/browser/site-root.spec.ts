// What a hotel's root puts on every page: its logo and its alert.
import type { Page } from '@playwright/test';
import { violationsOf } from './axe.ts';
import { expect, HOME, PHONE, test, visit } from './island-fixtures.ts';

const WITH_ALERT = '/calhetabeachhotel/en';
const alertOf = (page: Page) => page.getByRole('complementary', { name: 'Notice' });

test('a late logo of any shape moves nothing in the header', async ({ page }) => {
  const { promise, resolve } = Promise.withResolvers<undefined>();
  const tall = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 900"/>';
  await page.route(/-logo\.svg/, async (route) => {
    await promise;
    await route.fulfill({ contentType: 'image/svg+xml', body: tall });
  });
  await page.goto(HOME, { waitUntil: 'domcontentloaded' });
  const logo = page.getByRole('banner').getByRole('img', { name: 'Savoy Palace' });
  await expect(logo).toHaveCSS('object-fit', 'contain');
  const before = await logo.boundingBox();
  resolve(undefined);
  await expect(logo).toHaveJSProperty('complete', true);
  expect(await logo.boundingBox()).toEqual(before);
});

test('a dismissed alert is hidden on later pages before any of it is drawn', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page, WITH_ALERT);
  expect(await violationsOf(page, '.alert')).toEqual([]);
  await page.getByRole('button', { name: 'Dismiss the notice' }).press('Enter');
  await expect(alertOf(page)).toBeHidden();
  await expect(page.locator('header :focus')).toBeVisible();

  // An observer runs before the browser can paint what was added.
  await page.addInitScript(() => {
    new MutationObserver(() => {
      const words = document.querySelector('.alert__body');
      if (words) window.shown ||= words.checkVisibility();
    }).observe(document, { childList: true, subtree: true });
  });
  await visit(page, `${WITH_ALERT}/rooms`);
  expect(await page.evaluate(() => window.shown)).toBe(false);
});

test.describe('an alert is shown, and can be dismissed', () => {
  for (const [name, stored] of [
    ['after another one was', '["another"]'],
    ['when what is stored is rubbish', '{"a":'],
  ])
    test(name, async ({ page }) => {
      await page.addInitScript((value) => localStorage.setItem('savoy.alerts.v1', value), stored);
      await visit(page, WITH_ALERT);
      await alertOf(page).getByRole('button').click();
      await expect(alertOf(page)).toBeHidden();
    });
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('an alert is read, and has no button that would do nothing', async ({ page }) => {
    await page.goto(WITH_ALERT);
    await expect(alertOf(page).getByRole('link')).toBeVisible();
    await expect(alertOf(page).getByRole('button')).toHaveCount(0);
  });

  test('a phone shows each venue’s numbers beside their layouts', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await page.goto(`${HOME}/events`);
    const terrace = page.getByRole('row', { name: /The Terrace/ });
    await expect(terrace.getByText('Banquet')).toBeVisible();
    await expect(terrace.getByRole('cell').last()).toContainText('280');
    const { x, width } = await terrace.boundingBox();
    expect(x + width).toBeLessThanOrEqual(320);
  });
});
