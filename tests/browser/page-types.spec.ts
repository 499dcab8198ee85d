// pages.spec.ts and size.spec.ts give every type its axe run and its budget. These are its journeys.
import { expect, test } from './fixtures.ts';

test.use({ javaScriptEnabled: false, viewport: { width: 375, height: 667 } });

const queryOf = async (link) =>
  Object.fromEntries(new URL(await link.getAttribute('href')).searchParams);

test('a guest filters the group’s offers by hotel, and books one with its code', async ({
  page,
}) => {
  await page.goto('/en/offers');
  const offers = page.locator('#offers').getByRole('heading');
  await expect(offers).toHaveCount(9);
  const filter = page.getByRole('navigation', { name: 'Filter by hotel' });
  await filter.getByRole('link', { name: 'Savoy Palace' }).press('Enter');
  await expect(offers).toHaveText([/Stay longer/, /Days for two/, /Book early/]);
  await offers.first().getByRole('link').press('Enter');
  const book = page.getByRole('link', { name: 'Book this offer' });
  await expect(book).toBeInViewport({ ratio: 1 });
  expect(await queryOf(book)).toMatchObject({ hotel: '7990', promo: 'LONGER' });
});

test('a guest pages through the news, reads an article and comes back', async ({ page }) => {
  await page.goto('/en/news');
  await page.getByRole('link', { name: 'Next page' }).press('Enter');
  await page.getByRole('link', { name: 'An old path reopened' }).press('Enter');
  await expect(page.getByRole('article').locator('time')).toHaveText('22 September 2025');
  await page.getByRole('link', { name: 'All news' }).press('Enter');
  await expect(page.locator('#news').getByRole('heading')).toHaveCount(12);
});

test('a guest chooses a treatment, and asks for a time', async ({ page }) => {
  await page.goto('/saccharumhotel/en/spa/treatments');
  await page.getByRole('link', { name: 'Warm cane' }).press('Enter');
  await page.getByRole('link', { name: 'Ask for a time' }).press('Enter');
  await expect(page).toHaveURL('/saccharumhotel/en/contact');
});

test('on a phone a guest compares rooms without scrolling sideways, and can book one at once', async ({
  page,
}) => {
  await page.goto('/savoypalacehotel/en/rooms');
  // A trial fails where the link that covers the card lies over the button.
  await page.getByRole('link', { name: /Book this room.*Ocean Suite/ }).click({ trial: true });
  const row = page
    .getByRole('table', { name: 'Compare' })
    .getByRole('row', { name: 'Ocean Suite' });
  const cells = row.getByRole('cell');
  await expect(cells).toHaveText(['72 m²', '3', 'King-size bed and sofa bed', 'Atlantic']);
  await row.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
  for (const cell of await cells.all()) await expect(cell).toBeInViewport({ ratio: 1 });

  // All styles share one sheet, so another table's could reach this one.
  await expect(cells.first()).toHaveCSS('display', 'block');

  await row.getByRole('link').press('Enter');
  const book = page.getByRole('link', { name: /Book this room.*Ocean Suite/ });
  await expect(book).toBeInViewport({ ratio: 1 });
  expect(await queryOf(book)).toMatchObject({ hotel: '7990', room: 'OCE-SUI' });
});
