import { demoId } from '#demo/content/ids.ts';
import { expect, openDocument, test } from './fixtures.ts';

test('the backoffice asks the Worker whether a page is live', async ({ page }) => {
  const id = demoId('savoy-palace/rooms');
  await openDocument(page, id);
  const answer = await page.evaluate(async (id) => {
    const headers = { Authorization: 'Bearer [redacted]' };
    return (await fetch(`/umbraco/management/api/v1/savoy-edge/live/${id}`, { headers })).json();
  }, id);
  expect(answer).toMatchObject({ url: expect.stringContaining('/savoypalacehotel/') });
});
