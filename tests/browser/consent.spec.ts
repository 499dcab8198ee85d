import type { BrowserContext, Page } from '@playwright/test';
import { thirdPartyHeaders } from '#src/templates/third-parties.ts';
import { violationsOf } from './axe.ts';
import { expect, hydrated, test } from './fixtures.ts';
import { visitBeforeReact } from './island-fixtures.ts';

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

test('accept and reject are equal, come early by keyboard, and pass axe', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(HOME);
  await expect(banner(page)).toBeVisible();
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
  await expect(banner(page).getByRole('link', { name: 'Privacy' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(button(page, 'Reject')).toBeFocused();
  const look = (name: string) =>
    button(page, name).evaluate((it) => [it.className, it.clientWidth, it.clientHeight]);
  expect(await look('Accept')).toEqual(await look('Reject'));
  await button(page, 'Choose').click();
  await expect(page.getByLabel('Advertising')).not.toBeChecked();
  expect(await violationsOf(page, '.consent')).toEqual([]);
});

test('a 404 is reported', async ({ page }) => {
  await page.goto(`${HOME}/nowhere`);
  await expect
    .poll(() => page.evaluate(() => window.dataLayer))
    .toContainEqual({ event: 'page_not_found', path: `${HOME}/nowhere` });
});

for (const width of [375, 1440])
  test(`at ${width} px it stands above the header from the first paint, and adds nothing under the footer`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    const arrive = await visitBeforeReact(page, HOME);
    await page.evaluate(() => document.fonts.ready);
    const box = await banner(page).boundingBox();
    expect(box).toMatchObject({ x: 0, y: 0, width });
    expect((await page.locator('.header').boundingBox()).y).toBeCloseTo(box.height);
    await arrive();
    expect(await banner(page).boundingBox()).toEqual(box);
    const footer = await page.locator('footer').boundingBox();
    const height = await page.evaluate(() => document.documentElement.scrollHeight);
    expect(Math.abs(footer.y + footer.height - height)).toBeLessThan(1);
  });

test('an answer given before React counts, and the next page never shows the banner', async ({
  page,
}) => {
  const arrive = await visitBeforeReact(page, HOME);
  await button(page, 'Accept').click();
  await arrive();
  await expect(banner(page)).toBeHidden();
  expect((await layer(page)).at(-1)).toEqual(['consent', 'update', signals('granted', 'granted')]);
  await visitBeforeReact(page, `${HOME}/contact`);
  await expect(banner(page)).toBeHidden();
});

test('opened from the footer, it is in view, and the page stays where it was', async ({ page }) => {
  await page.goto(HOME);
  await button(page, 'Reject').click();
  await expect(banner(page)).toBeHidden();
  await button(page, 'Cookie settings').click();
  await page.getByLabel('Statistics').focus();
  await expect(banner(page)).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Cookie settings')).toBeInViewport();
});
