import type { BrowserContext, Page } from '@playwright/test';
import { thirdPartyHeaders } from '#src/templates/third-parties.ts';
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

/** No demo site has a container, so its id is put into the page, with the headers that it then gets. */
async function withContainer(context: BrowserContext, stack) {
  const response = await stack.fetch(HOME);
  const body = (await response.text()).replace('gtmId&quot;:[0', '$&,&quot;GTM-TEST&quot;');
  const view = { page: { site: { gtmId: 'GTM-TEST' }, thirdParties: [] } };
  const headers = new Headers(response.headers);
  const own = thirdPartyHeaders(headers.get('content-security-policy'), view);
  for (const [name, value] of Object.entries(own)) headers.set(name, value);
  for (const name of ['content-encoding', 'content-length', 'transfer-encoding'])
    headers.delete(name);
  await context.route(HOME, (route) =>
    route.fulfill({ headers: Object.fromEntries(headers), body }),
  );
}

/** What Google's guide says that Analytics, Ads and Preview Mode load. */
const GOOGLE = {
  script: [
    'tagmanager.google.com',
    'googletagmanager.com',
    'www.google.com',
    'www.googleadservices.com',
    'pagead2.googlesyndication.com',
    'googleads.g.doubleclick.net',
  ],
  style: [
    'googletagmanager.com',
    'www.googletagmanager.com',
    'tagmanager.google.com',
    'fonts.googleapis.com',
  ],
  img: [
    'googletagmanager.com',
    'ssl.gstatic.com',
    'www.gstatic.com',
    'google.com',
    'www.google.co.uk',
    'www.google.de',
  ],
  font: ['fonts.gstatic.com'],
  connect: [
    'region1.google-analytics.com',
    'region1.analytics.google.com',
    'google.com',
    'ad.doubleclick.net',
    'www.google.pt',
  ],
  frame: ['www.googletagmanager.com'],
};

test.describe('on a site with a container', () => {
  test('the policy admits what Google’s tags load, and nobody else', async ({
    page,
    context,
    stack,
  }) => {
    await withContainer(context, stack);
    const asked = new Set();
    // Answered here: nothing leaves the browser.
    await context.route(/^https:/, (route) => {
      asked.add(route.request().url());
      return route.fulfill({ body: '', headers: { 'Access-Control-Allow-Origin': '*' } });
    });
    await page.goto(HOME);
    const urls = Object.entries(GOOGLE).flatMap(([kind, hosts]) =>
      hosts.map((host) => `https://${host}/${kind}`),
    );
    const strangers = Object.keys(GOOGLE).map((kind) => `https://stranger.test/${kind}`);
    await page.evaluate(
      (all) => {
        const add = (tag, properties) =>
          document.body.append(Object.assign(document.createElement(tag), properties));
        const load = {
          script: (src) => add('script', { src }),
          style: (href) => add('link', { rel: 'stylesheet', href }),
          img: (src) => add('img', { src }),
          font: (url) => new FontFace('a', `url(${url})`).load(),
          connect: (url) => fetch(url),
          frame: (src) => add('iframe', { src }),
        };
        return Promise.allSettled(all.map((url) => load[url.split('/').pop()](url))).then(
          () => undefined,
        );
      },
      [...strangers, ...urls],
    );
    await expect.poll(() => [...asked].sort()).toEqual(urls.sort());
  });

  test('Preview Mode keeps hold of the window that it opens', async ({ page, context, stack }) => {
    await withContainer(context, stack);
    const assistant = 'https://assistant.test/';
    await context.route(assistant, (route) =>
      route.fulfill({ contentType: 'text/html', body: '' }),
    );
    await page.goto(assistant);
    const opened = context.waitForEvent('page');
    await page.evaluate((url) => void window.open(url), stack.url + HOME);
    const site = await opened;
    await site.waitForURL(stack.url + HOME);
    expect(await site.evaluate(() => window.opener !== null)).toBe(true);
  });

  test('Tag Manager waits for consent, and a guest can change their mind', async ({
    page,
    stack,
  }) => {
    const asked = [];
    await withContainer(page.context(), stack);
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
