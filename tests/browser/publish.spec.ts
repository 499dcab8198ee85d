import { expect, test } from '@playwright/test';
import { startStack } from '#scripts/stack.ts';
import { PLAIN_PICTURE } from './fixtures.ts';

test.beforeEach(({ context }) =>
  context.route('**/media/**', (route) => route.fulfill(PLAIN_PICTURE)),
);

test('an editor publishes a heading, guests see it, and another hotel stays cached', async ({
  page,
}) => {
  const stack = await startStack();
  const visit = async (path) => (await page.goto(stack.url + path)).headers()['cf-cache-status'];
  try {
    for (const path of ['/gardenshotel/pt', '/savoypalacehotel/pt']) {
      expect([await visit(path), await visit(path)]).toEqual(['MISS', 'HIT']);
    }
    await page.goto(stack.demo.url);
    await page.locator('[name^="heading-"]').nth(1).fill('Acabado de publicar');
    await page.getByRole('button', { name: 'Publish' }).click();
    const live = await page
      .getByRole('link', { name: 'View on the site' })
      .first()
      .getAttribute('href');
    expect(live).toBe(`${stack.url}/savoypalacehotel/pt`);
    await expect(async () => {
      await page.goto(live);
      await expect(page.getByText('Acabado de publicar')).toBeVisible({ timeout: 500 });
    }).toPass({ timeout: 30_000 });
    expect(await visit('/gardenshotel/pt')).toBe('HIT');
  } finally {
    await stack.close();
  }
});

test('an editor previews a draft that guests do not see', async ({ page }) => {
  const stack = await startStack();
  try {
    await page.goto(stack.demo.url);
    await page.locator('[name^="heading-"]').nth(1).fill('Ainda em rascunho');
    await page.getByRole('button', { name: 'Preview' }).click();
    await expect(page.getByText('Ainda em rascunho')).toBeVisible();
    await page.locator('a[href*="/umbraco/section/content"]').click();
    await expect(page.getByRole('button', { name: 'Publish' })).toBeVisible();
    expect(await (await stack.fetch('/savoypalacehotel/pt')).text()).not.toContain(
      'Ainda em rascunho',
    );
  } finally {
    await stack.close();
  }
});
