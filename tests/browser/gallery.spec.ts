import { expect, ROOM, swipe, test, visit, visitBeforeReact } from './island-fixtures.ts';

const tile = (page, number) => page.getByRole('link', { name: `Enlarge picture ${number}` });

async function expectPicture(page, number) {
  const lightbox = page.getByRole('dialog', { name: 'Gallery' });
  await expect(lightbox.locator('[aria-live]')).toContainText(`${number} of 3`);
  await expect(lightbox.getByRole('img')).toBeInViewport({ ratio: 0.99 });
  const srcset = await tile(page, number).locator('img').getAttribute('srcset');
  await expect(lightbox.getByRole('img')).toHaveAttribute('srcset', srcset);
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a picture opens as a large file', async ({ page }) => {
    await page.goto(ROOM);
    await tile(page, 2).click();
    await expect(page).toHaveURL(/\/media\/.*w=1920/);
  });
});

test('the keyboard opens the lightbox, goes round it, and returns', async ({ page }) => {
  await visit(page, ROOM);
  await tile(page, 2).press('Enter');
  await expectPicture(page, 2);
  for (const [key, number] of [
    ['ArrowRight', 3],
    ['ArrowRight', 1],
    ['End', 3],
    ['ArrowLeft', 2],
  ] as const) {
    await page.keyboard.press(key);
    await expectPicture(page, number);
  }
  await page.keyboard.press('Escape');
  await expect(tile(page, 2)).toBeFocused();
  await tile(page, 1).press('Enter');
  await expectPicture(page, 1);
});

test('a click before React opens that picture, and a swipe the next', async ({ page }) => {
  const arrive = await visitBeforeReact(page, ROOM);
  await tile(page, 2).click();
  await arrive();
  await expectPicture(page, 2);
  await swipe(page, '.lightbox__track');
  await expectPicture(page, 3);
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('if React never comes, a second click opens the file', async ({ page }) => {
  await visitBeforeReact(page, ROOM);
  await tile(page, 1).click();
  await tile(page, 1).click();
  await expect(page).toHaveURL(/\/media\//);
});
