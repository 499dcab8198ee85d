// The forms that `cms push` makes, as an editor meets them.
import type { Page } from '@playwright/test';
import * as v from 'valibot';
import { demoId } from '#demo/content/ids.ts';
import { block } from '#tests/contract/scratch-block.ts';
import { api, expect, openDocument, test } from './fixtures.ts';

const list = (...items: unknown[]) => ({ items });
const title = (text: string) => list(block('htmlHeading', { text }));
const rows = (page: Page, alias: string) =>
  page.locator(`[data-mark="property:${alias}"] umb-block-list-entry`);

let id: string;

test.beforeEach(async ({ editor }) => {
  const items = ['Is <em>parking</em> free?', 'Pool<br>hours', '30 m<sup>2</sup>'].map((text) =>
    block('accordionItem', { title: title(text), body: { markup: '<p>Yes.</p>' } }),
  );
  ({ id } = await editor.save({
    ...{ parentId: demoId('savoy-palace'), contentType: 'contentPage' },
    ...{ culture: 'pt-PT', name: 'Perguntas' },
    properties: { modules: list(block('accordion', { items: list(...items) })) },
  }));
});

test.afterEach(async ({ editor }) => {
  await editor.trash({ id });
  await editor.erase({ id });
});

test('rows are named by their words, and the Add dialog shows each module', async ({ page }) => {
  await openDocument(page, id, 'pt-PT');
  await expect(rows(page, 'modules')).toContainText('· Is parking free?');
  await rows(page, 'modules').click();
  await expect(rows(page, 'items')).toContainText(['Is parking free?', 'Pool hours', '30 m2']);
  await page.getByRole('button', { name: 'Close' }).click();

  await page.getByText('Add content').click();
  const card = page.locator('uui-card-block-type[name="Card Grid"]');
  await expect(card).toContainText('Cards that you write yourself');
  await expect(card.locator('img')).toHaveJSProperty('naturalWidth', 400);
});

test('a heading is set in bold with a button, and one with other markup keeps it', async ({
  page,
}) => {
  const heading = page.locator('savoy-heading-editor');
  const open = async (words: string) => {
    await rows(page, 'items').filter({ hasText: words }).click();
    await rows(page, 'title').last().click();
  };
  await openDocument(page, id, 'pt-PT');
  await rows(page, 'modules').click();
  await open('Is parking free?');
  await expect(heading.locator('em')).toHaveText('parking');
  await heading.getByRole('textbox').dblclick({ position: { x: 13, y: 15 } });
  await heading.getByRole('button', { name: 'Bold' }).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' Sol & <b>');
  const stored = '<strong>Is</strong> <em>parking</em> free? Sol & &lt;b>';
  await expect(heading).toHaveJSProperty('value', stored);
  await page.getByRole('button', { name: 'Update' }).last().click();

  await open('30 m2');
  await expect(heading.getByRole('textbox')).toHaveValue('30 m<sup>2</sup>');
  await expect(heading.getByRole('button', { name: 'Bold' })).toBeDisabled();
});

test('"Copy the modules from Portuguese" starts a translation, with blocks of its own', async ({
  page,
  editor,
}) => {
  await editor.save({ id, culture: 'en-GB', name: 'Questions' });
  await openDocument(page, id, 'en-GB');
  const copy = page.getByRole('button', { name: 'Copy the modules from Portuguese' });
  await copy.click();
  await expect(rows(page, 'modules')).toContainText('· Is parking free?');
  await expect(copy).toBeHidden();
  await page.getByRole('button', { name: /^Save…?$/ }).click();
  await page.locator('umb-document-save-modal').getByRole('button', { name: 'Save' }).click();

  const schema = v.object({ values: v.array(v.looseObject({ alias: v.string() })) });
  const saved = async () => {
    const { values } = await api.get(`/document/${id}`, schema);
    return values.flatMap(({ alias, value }) => (alias === 'modules' ? JSON.stringify(value) : []));
  };
  await expect.poll(saved).toEqual(Array(2).fill(expect.stringContaining('Pool<br>hours')));
  const keys = (await saved()).join().match(/"key":"[\w-]+"/g)!;
  // The accordion, its three items and their titles, in each language.
  expect(new Set(keys).size).toBe(14);
});
