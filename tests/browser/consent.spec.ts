import type { Page } from '@playwright/test';
import { violationsOf } from './axe.ts';
import { expect, hydrated, test } from './fixtures.ts';

const HOME = '/savoypalacehotel/en';
const banner = (page: Page) => page.getByRole('region', { name: 'Your privacy' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const layer = (page: Page) =>
  page.evaluate(() => window.dataLayer.map((entry) => ('length' in entry ? [...entry] : entry)));
const signals = (analytics: string, ads: string) => ({
  analytics_storage: analytics,
  ad_storage: ads,
  ad_user_data: ads,
  ad_personalization: ads,
});

test.describe('on a site with a container', () => {
  // No demo site has one, so the id is put into the page, whose policy does not know of it.
  test.use({ bypassCSP: true });

  test('Tag Manager waits for consent, and a guest can change their mind', async ({
    page,
    stack,
  }) => {
    const asked = [];
    const html = await (await stack.fetch(HOME)).text();
    const body = html.replace('gtmId&quot;:[0', '$&,&quot;GTM-TEST&quot;');
    await page.route(HOME, (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.route(/^https:/, (route) => {
      asked.push(route.request().url());
      return route.fulfill({ contentType: 'text/javascript', body: '' });
    });
    const denied = signals('denied', 'denied');

    await page.goto(HOME);
    await button(page, 'Reject').click();
    await page.reload();
    await hydrated(page);
    await expect
      .poll(() => layer(page))
      .toEqual([
        ['consent', 'default', denied],
        ['consent', 'update', denied],
      ]);
    await expect(banner(page)).toBeHidden();
    expect(asked).toEqual([]);

    await button(page, 'Cookie settings').press('Enter');
    await expect(banner(page)).toBeFocused();
    await page.getByLabel('Statistics').press('Space');
    await button(page, 'Save choice').press('Enter');
    await expect(button(page, 'Cookie settings')).toBeFocused();
    await expect.poll(() => asked).toEqual(['https://www.googletagmanager.com/gtm.js?id=GTM-TEST']);
    expect((await layer(page)).slice(2)).toMatchObject([
      ['consent', 'update', signals('granted', 'denied')],
      { event: 'gtm.js' },
    ]);

    await button(page, 'Cookie settings').click();
    await expect(page.getByLabel('Statistics')).toBeChecked();
    await button(page, 'Reject').click();
    expect((await layer(page)).at(-1)).toEqual(['consent', 'update', denied]);
  });
});

test('accept and reject are equal, come early by keyboard, cover no control, and pass axe', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(HOME);
  await expect(banner(page)).toBeVisible();
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
  await expect(banner(page).getByRole('link', { name: 'Privacy' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(button(page, 'Reject')).toBeFocused();
  const { y, height } = await banner(page).boundingBox();
  expect(y + height).toBeLessThan((await button(page, 'Next slide').boundingBox()).y);
  const look = (name: string) =>
    button(page, name).evaluate((it) => [it.className, it.clientWidth, it.clientHeight]);
  expect(await look('Accept')).toEqual(await look('Reject'));
  await button(page, 'Choose').click();
  await expect(page.getByLabel('Advertising')).not.toBeChecked();
  expect(await violationsOf(page, '.consent')).toEqual([]);
});

test('a 404 is reported, and the banner shifts nothing and is not its largest paint', async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto(`${HOME}/nowhere`);
  await banner(page).evaluate((it) => Promise.all(it.getAnimations().map((one) => one.finished)));
  expect(await layer(page)).toContainEqual({ event: 'page_not_found', path: `${HOME}/nowhere` });
  const seen = await page.evaluate(() => {
    const entries = (type: string) => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type, buffered: true });
      return observer.takeRecords();
    };
    const appeared = entries('resource').find(({ name }) =>
      name.includes('ConsentBanner'),
    ).responseEnd;
    return {
      paints: entries('largest-contentful-paint').map(
        ({ element }) => !!element?.closest('.consent'),
      ),
      shifts: entries('layout-shift').filter(({ startTime }) => startTime > appeared).length,
    };
  });
  expect([new Set(seen.paints), seen.shifts]).toEqual([new Set([false]), 0]);
});

test('on a phone it covers neither the docked booking bar nor the focus', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('/savoypalacehotel/en/rooms');
  const panel = (await banner(page).boundingBox())!;
  const bar = (await page.locator('.booking-bar--sticky').boundingBox())!;
  expect(panel.y + panel.height).toBeLessThan(bar.y);

  await page.locator('footer a').first().focus();
  for (let left = await page.locator('footer a, footer button').count(); left > 0; left--) {
    const focused = (await page.locator(':focus').boundingBox())!;
    expect(focused.y + focused.height).toBeLessThanOrEqual(panel.y);
    await page.keyboard.press('Tab');
  }
});
