import { CONTACT, expect, test, visit, visitBeforeReact } from './island-fixtures.ts';

const ANCHOR = '#faq-are-there-accessible-rooms';
const question = (page) => page.locator('summary', { hasText: 'Are there accessible rooms?' });

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a deep link opens its answer under its question, and a click closes it', async ({
    page,
  }) => {
    await page.goto(CONTACT + ANCHOR);
    await expect(page.locator(ANCHOR)).toBeInViewport();
    const header = await page.getByRole('banner').boundingBox();
    expect((await question(page).boundingBox()).y).toBeGreaterThan(header.y + header.height);
    await question(page).click();
    await expect(page.locator(ANCHOR)).toBeHidden();
  });
});

test('the keyboard opens an answer, whose address can then be shared', async ({ page }) => {
  await visit(page, CONTACT);
  await question(page).press('Enter');
  await expect(page.locator(ANCHOR)).toBeVisible();
  await expect(page).toHaveURL(CONTACT + ANCHOR);
  await page.keyboard.press('Space');
  await expect(page.locator(ANCHOR)).toBeHidden();
  await expect(page).toHaveURL(CONTACT);
});

// A text fragment is the one way for a test to run the browser's own search of a page.
test('searching the page for a closed answer opens it', async ({ page }) => {
  await page.goto(`${CONTACT}#:~:text=flight%20number`);
  await expect(page.getByText('flight number')).toBeVisible();
});

test('clicks made before React are kept', async ({ page }) => {
  const arrive = await visitBeforeReact(page, CONTACT);
  await question(page).click();
  await expect(page.locator(ANCHOR)).toBeVisible();
  await page.getByRole('button', { name: 'Open all' }).click();
  await arrive();
  await expect(page.locator('.accordion__item:not([open])')).toHaveCount(0);
  await page.getByRole('button', { name: 'Close all' }).click();
  await expect(page.locator('.accordion__item[open]')).toHaveCount(0);
});
