import * as v from 'valibot';
import { readDictionary } from '#scripts/commands/cms/plan-dictionary.ts';
import { runCms } from '#tests/contract/run-cms.ts';
import { api, backoffice, cacheStatus, expect, test, visit } from './fixtures.ts';

const KEY = 'header.book';
const [PALACE, GARDENS, NEXT] = [
  '/savoypalacehotel/en',
  '/gardenshotel/en',
  'http://hotelnext.localhost/en',
];

const push = (texts) =>
  api.write({ method: 'PUT', path: '/savoy-edge/dictionary', body: { [KEY]: texts } });
const stored = async () => (await readDictionary(api))!.find(({ key }) => key === KEY)!.texts;

test('a Dictionary label goes live on all sites, and no push overwrites it', async ({
  page,
  stack,
}) => {
  const html = async (path) => (await visit(stack, path)).html;
  const items = await api.list('/dictionary', v.object({ id: v.string(), name: v.string() }));
  const save = async (text) => {
    await page.locator('uui-textarea[name=en-GB] textarea').fill(text);
    await page.getByRole('button', { name: 'Save', exact: true }).click();
  };
  for (const path of [PALACE, GARDENS]) await html(path);
  const { id } = items.find(({ name }) => name === KEY)!;
  await page.goto(`/umbraco/section/translation/workspace/dictionary/edit/${id}`);

  await save('Stay with {nome}');
  await expect(page.locator('uui-toast-notification-container')).toContainText(
    'The site does not fill in {nome}',
  );
  const words = `Stay with us ${Date.now()}`;
  await save(words);
  for (const path of [PALACE, GARDENS]) await expect.poll(() => html(path)).toContain(words);
  expect((await cacheStatus(stack)).changes).toContainEqual(
    expect.objectContaining({
      cause: 'webhook',
      subjects: [expect.objectContaining({ what: 'labels' })],
    }),
  );
  expect(await html(NEXT)).toContain('Grab a room');
  expect(await html(NEXT)).not.toContain(words);

  // As a release with other words of its own would.
  await push({ 'pt-PT': 'Reserve agora', 'en-GB': 'Book now' });
  expect(await stored()).toEqual({
    'pt-PT': { text: 'Reserve agora', edited: false },
    'en-GB': { text: words, edited: true },
  });

  expect((await runCms(backoffice, 'push')).output).toContain(`Dictionary: ${KEY}\n`);
  expect(await stored()).toMatchObject({ 'pt-PT': { text: 'Reservar' }, 'en-GB': { text: words } });

  await page.reload();
  await save('Book');
  await expect.poll(() => html(PALACE)).not.toContain(words);
});
