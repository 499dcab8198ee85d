import { violationsOf } from './axe.ts';
import { expect, test } from './fixtures.ts';

test('the console has the sites’ finish, fits a phone and passes axe', async ({
  page,
  stack,
  problems,
}) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto('/ops');
  await page.getByLabel('OPS_TOKEN').fill(stack.settings.OPS_TOKEN);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForSelector('nav');
  const links = await page.locator('header nav a').all();
  expect(links.length).toBeGreaterThan(1);
  for (const link of links) {
    await link.click();
    await page.waitForLoadState();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.locator('h1')).toHaveCSS('font-family', /Playfair Display/);
    await expect(page.locator('main p').first()).toHaveCSS('white-space', 'normal');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(await violationsOf(page)).toEqual([]);
  }
  // The sign-in page is itself a 401.
  expect(problems.filter((problem) => !problem.includes('401'))).toEqual([]);
});
