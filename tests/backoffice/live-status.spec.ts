import { demoId } from '#demo/content/ids.ts';
import { demoContent } from '#demo/content/index.ts';
import { cacheStatus, expect, openDocument, test, visit } from './fixtures.ts';

const ID = demoId('gardens/rooms');
const PAGE = '/gardenshotel/en/rooms';
const english = { id: ID, culture: 'en-GB' };
const { metaTitle } = demoContent().documents.find(({ id }) => id === ID)!.cultures['en-GB']
  .properties;

async function publishTitle(page, title: string) {
  await page.locator('[data-mark="property:metaTitle"] input').fill(title);
  await page.getByRole('button', { name: 'Save and publish' }).click();
  await page.locator('uui-dialog-layout').getByRole('button', { name: 'Save and publish' }).click();
}

test.afterAll(({ editor }) => editor.publish({ ...english, properties: { metaTitle } }));

test('a publish says "Live", with a link, once guests get it', async ({ page, stack, editor }) => {
  const title = `Rooms ${Date.now()}`;
  const status = page.locator('savoy-live-status');
  await editor.save({ ...english, properties: { metaTitle: `Draft of ${title}` } });
  await openDocument(page, ID, 'en-GB', 'content/tab/settings');
  await expect(status).toContainText('Draft saved', { timeout: 150_000 });
  await expect.poll(async () => (await visit(stack, PAGE)).cache).toBe('HIT');

  await publishTitle(page, title);
  await expect(status.getByText('Live', { exact: true })).toBeVisible();
  const link = await status.getByRole('link', { name: 'Open the page' }).getAttribute('href');
  expect(link).toBe(stack.url + PAGE);
  expect((await visit(stack, link!)).html).toContain(title);
  // Umbraco's own queue stands still in these journeys.
  await expect
    .poll(async () => (await cacheStatus(stack)).changes.find(({ items }) => items[0]?.id === ID))
    .toMatchObject({ cause: 'webhook' });
});

test('it says what holds a publish up, and then follows it', async ({ page, stack }) => {
  const title = `Rooms ${Date.now()}`;
  const status = page.locator('savoy-live-status');
  const { CACHE_TOKEN, UMBRACO_API_KEY } = stack.settings;
  try {
    await stack.restart({ CACHE_TOKEN: 'not-the-one-that-umbraco-has' });
    await openDocument(page, ID, 'en-GB', 'content/tab/settings');
    await expect(status).toContainText(/Status unknown.*SavoyEdge:CacheToken/s);

    await stack.restart({ CACHE_TOKEN, UMBRACO_API_KEY: 'not-the-one-that-umbraco-has' });
    await publishTitle(page, title);
    await expect(page.locator('uui-toast-notification-container')).toContainText('published');
    await expect(status).toContainText(/Held up.*UMBRACO_API_KEY/s);
    expect((await visit(stack, PAGE)).html).not.toContain(title);
  } finally {
    await stack.restart({ CACHE_TOKEN, UMBRACO_API_KEY });
  }
  await expect(status.getByText('Live', { exact: true })).toBeVisible();
  expect((await visit(stack, PAGE)).html).toContain(title);
});
