// What only shows once a guest opens it, in each theme's own colours and fonts.
import { WHOLE_SITES } from '#demo/content/index.ts';
import { urlOf } from '#src/sites/addresses.ts';
import { violationsOf } from './axe.ts';
import {
  CONTACT,
  expect,
  HOME,
  PHONE,
  ready,
  ROOM,
  ROOMS,
  test,
  visit,
  visitBeforeReact,
} from './island-fixtures.ts';

test.use({ reducedMotion: 'reduce' });

async function expectAccessible(page, selector) {
  await expect(page.locator(selector).first()).toBeVisible();
  expect(await violationsOf(page, selector)).toEqual([]);
}

async function checkDialog(page, opener) {
  await page.locator(opener).first().click();
  await expectAccessible(page, 'dialog:modal');
  const sideways = page
    .locator('dialog:modal')
    .evaluate((open) => open.scrollWidth - open.clientWidth);
  expect(await sideways).toBe(0);
  await page.keyboard.press('Escape');
}

for (const site of WHOLE_SITES) {
  test(`${site.key}: the menu keeps to one row, and axe passes all that opens`, async ({
    page,
    stack,
  }) => {
    await visit(
      page,
      urlOf(site, site.locales[0], '', { environment: 'local', port: String(stack.port) }),
    );
    // Every site's first section is its rooms, but for the group, which starts with its hotels.
    await page
      .locator('.menu--bar .menu__link')
      .nth(site.group ? 1 : 0)
      .click();
    await page.locator('main .card__link').first().click();
    await page.locator('.gallery').waitFor();
    await ready(page);
    await page.evaluate(() => document.fonts.ready);

    for (const width of [1024, 1280, 1440]) {
      await page.setViewportSize({ width, height: 900 });
      const rows = await page
        .locator('.menu--bar .menu__link')
        .evaluateAll((links) => new Set(links.map((link) => link.getBoundingClientRect().y)).size);
      expect(rows, `rows at ${width} px`).toBe(1);
    }
    await page.locator('.booking__guests summary').click();
    await page.locator('.booking-bar [name=child]').selectOption('2');
    await page.locator('.tools details').evaluate((details) => (details.open = true));
    await expectAccessible(page, '.header, .booking-bar');
    await page.keyboard.press('Escape');

    await checkDialog(page, '.booking-bar .booking__day');

    await page.setViewportSize({ width: 320, height: 700 });
    for (const opener of ['.header__burger', '.header__book', '.gallery__link'])
      await checkDialog(page, opener);
  });
}

for (const viewport of [PHONE, { width: 1440, height: 900 }]) {
  test(`nothing moves when React arrives, at ${viewport.width} px`, async ({ page }) => {
    await page.setViewportSize(viewport);
    const boxes = () =>
      page
        .locator('[data-module], [data-module] :is(.button, .field)')
        .evaluateAll((parts) => parts.map((part) => JSON.stringify(part.getBoundingClientRect())));
    for (const url of [HOME, ROOMS, ROOM, CONTACT]) {
      const arrive = await visitBeforeReact(page, url);
      await page.evaluate(() => document.fonts.ready);
      const before = await boxes();
      await arrive();
      expect(await boxes(), url).toEqual(expect.arrayContaining(before));
    }
  });
}
