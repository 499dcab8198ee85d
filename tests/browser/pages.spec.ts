// Every kind of page in every theme, as a guest's browser gets it.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { WHOLE_SITES } from '#demo/content/index.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import type { Stack } from '#scripts/stack.ts';
import { placeOf } from '#src/cms/routes.ts';
import { urlOf } from '#src/sites/addresses.ts';
import type { Locale, Site } from '#src/sites/site.ts';
import { violationsOf } from './axe.ts';
import { expect, hydrated, test } from './fixtures.ts';

const { documents } = await loadContentModel();

// Otherwise axe measures the contrast of things that are still fading in.
test.use({ reducedMotion: 'reduce' });
// The slowest file, so the workers share it.
test.describe.configure({ mode: 'parallel' });

/** The first page of each type, search results, and a page that does not exist. */
async function addressesOf(stack: Stack, site: Site, locale: Locale) {
  const response = await fetch(
    `${stack.settings.UMBRACO_API_URL}/umbraco/delivery/api/v2/content?fetch=descendants:/&take=100`,
    {
      headers: {
        'Api-Key': stack.settings.UMBRACO_API_KEY,
        'Start-Item': site.root,
        'Accept-Language': locale.culture,
      },
    },
  );
  const { items } = await response.json();
  const url = (path: string) =>
    urlOf(site, locale, path, { environment: 'local', port: String(stack.port) });
  // A new page type is covered as soon as the demo has a page of it.
  const pages = documents.flatMap(({ alias }) => {
    const item = items.find(({ contentType }) => contentType === alias);
    return item ? [[alias, url(placeOf(item, locale.culture).path)]] : [];
  });
  expect(pages.length, `${site.key} has pages of many types`).toBeGreaterThanOrEqual(7);
  return {
    ...Object.fromEntries(pages),
    search: `${url('/search')}?q=co`,
    notFound: url('/nowhere'),
  } as Record<string, string>;
}

const sidewaysScroll = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** As served: once the page has loaded, the slider fetches its next picture too. */
const loadingOfPictures = (page: Page, html: string) =>
  page.evaluate(
    (served) =>
      [...new DOMParser().parseFromString(served, 'text/html').querySelectorAll('main img')].map(
        (image) => `${image.loading} ${image.fetchPriority}`,
      ),
    html,
  );

WHOLE_SITES.forEach((site, siteIndex) => {
  test(`every kind of page of ${site.name} is accessible, fits 320 px and loads only what it needs`, async ({
    page,
    stack,
    problems,
  }) => {
    test.slow();
    // Languages and widths alternate, so that each kind of page meets all four pairs.
    const locale = site.locales[Math.floor(siteIndex / 2) % site.locales.length];
    // The first comparison with the CMS fills the search index.
    await stack.cron();
    const fonts = new Set<string>();
    page.on('request', (request) => request.resourceType() === 'font' && fonts.add(request.url()));

    for (const [index, [type, url]] of Object.entries(
      await addressesOf(stack, site, locale),
    ).entries()) {
      await page.setViewportSize({ width: (siteIndex + index) % 2 ? 320 : 1440, height: 800 });
      const response = await page.goto(url);
      expect.soft(response.status(), url).toBe(type === 'notFound' ? 404 : 200);
      await hydrated(page);
      await page.locator('.consent').waitFor();
      expect
        .soft(
          await page
            .locator('html')
            .evaluate((html) => [html.getAttribute('lang'), html.dataset.theme]),
          url,
        )
        .toEqual([locale.culture, site.key]);
      expect.soft(await page.locator('h1').count(), url).toBe(1);
      // The header, footer and banner are the same throughout, so once at each width will do.
      const within = index < 2 ? 'html' : 'main, .breadcrumbs';
      expect.soft(await violationsOf(page, within), url).toEqual([]);

      const [first, ...rest] = await loadingOfPictures(page, await response.text());
      expect.soft(first, url).toBe(type === 'notFound' ? undefined : 'eager high');
      expect
        .soft(
          rest.filter((loading) => !/^lazy (auto|low)$/.test(loading)),
          url,
        )
        .toEqual([]);

      await page.setViewportSize({ width: 320, height: 800 });
      expect.soft(await sidewaysScroll(page), url).toBe(0);
    }

    const theme = readFileSync(`themes/${site.theme}.scss`, 'utf8');
    const own = [...theme.matchAll(/fonts\.\w+\('([^']+)'/g)].map(([, family]) =>
      family.toLowerCase().replaceAll(' ', '-'),
    );
    const fetched = [...fonts].map((url) => /\/_astro\/(.+)-latin-\d+-/.exec(url)?.[1]);
    expect(new Set(fetched)).toEqual(new Set(own));
    expect(fonts.size).toBeLessThanOrEqual(4);
    // Chromium logs the status of the missing page itself, once.
    expect(problems).toEqual([expect.stringContaining('status of 404')]);
  });
});

test('late fonts hardly move the first screen of any theme', async ({ page, stack }) => {
  let release = Promise.withResolvers<undefined>();
  await page.route('**/*.woff2', (route) => release.promise.then(() => route.continue()));
  await page.setViewportSize({ width: 375, height: 800 });
  for (const site of WHOLE_SITES) {
    release = Promise.withResolvers();
    await page.goto((await addressesOf(stack, site, site.locales[0])).contentPage, {
      waitUntil: 'domcontentloaded',
    });
    await page.waitForFunction(
      () => performance.getEntriesByName('first-contentful-paint').length > 0,
    );
    release.resolve(undefined);
    const shift = await page.evaluate(async () => {
      await document.fonts.ready;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0);
    });
    expect.soft(shift, site.key).toBeLessThan(0.01);
  }
});

test('the skip link is the first stop, and leads past the header to a visible focus', async ({
  page,
}) => {
  await page.goto('/savoypalacehotel/en/rooms');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.locator('main :focus')).toHaveCSS('outline', /solid 2px/);
});

test('a picture takes its desktop source and frame from 1024 px', async ({ page }) => {
  for (const [width, crop, ratio] of [
    [1023, 'mobile', '3 / 4'],
    [1024, 'desktop', '3 / 2'],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.goto('/savoypalacehotel/en/rooms/ocean-suite');
    const picture = page.locator('main img').first();
    await expect(picture).toHaveCSS('aspect-ratio', ratio);
    expect(await picture.evaluate((image: HTMLImageElement) => image.currentSrc)).toContain(crop);
  }
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a guest pages through the rooms, filters them, and finds the way back', async ({
    page,
  }) => {
    await page.goto('/savoypalacehotel/en/rooms');
    const rooms = page.locator('#rooms').getByRole('heading');
    await expect(rooms).toHaveCount(12);
    await page.getByRole('link', { name: 'Next page' }).press('Enter');
    await expect(rooms).toHaveCount(3);
    await expect(page.getByRole('link', { name: 'Page 2' })).toHaveAttribute(
      'aria-current',
      'page',
    );

    await page
      .getByRole('navigation', { name: 'Filter by category' })
      .getByRole('link', { name: 'Villas' })
      .press('Enter');
    await expect(rooms).toHaveText([/Garden Villa/, /Pool Villa/]);
    await rooms.first().getByRole('link').press('Enter');
    await expect(
      page.getByRole('navigation', { name: 'You are here' }).getByRole('listitem'),
    ).toHaveText(['Savoy Palace', 'Rooms', 'Garden Villa']);
  });
});

test('with the CMS down, a page that was never stored apologises in its theme and language', async ({
  page,
  stack,
}) => {
  const faults = (body: object) =>
    fetch(`${stack.settings.UMBRACO_API_URL}/demo/faults`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
  await faults({ down: true });
  try {
    await page.setViewportSize({ width: 320, height: 800 });
    expect((await page.goto('/saccharumhotel/pt/nunca-visitada'))?.status()).toBe(503);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Voltamos dentro de momentos');
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    expect(await violationsOf(page)).toEqual([]);
    expect(await sidewaysScroll(page)).toBe(0);
  } finally {
    await faults({});
  }
});
