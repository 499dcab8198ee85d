// Chromium without what Safari 15.4 lacks, which is the oldest that docs/browsers.md names.
import { ANSWERS, newGuest } from '../guest-forms.ts';
import { bookedQuery, CONTACT, expect, test, visit } from './island-fixtures.ts';

test.use({ extraHTTPHeaders: ({ baseURL }, use) => use(baseURL ? newGuest() : {}) });

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const lacking = [
      [window, 'requestIdleCallback'],
      [AbortSignal, 'timeout', 'any'],
      [URL, 'parse', 'canParse'],
      [Promise, 'withResolvers'],
      [Object, 'groupBy'],
      [Array.prototype, 'toSorted', 'toReversed', 'toSpliced', 'with'],
      [HTMLElement.prototype, 'popover', 'showPopover', 'hidePopover', 'togglePopover'],
      [Element.prototype, 'checkVisibility'],
      [HTMLInputElement.prototype, 'showPicker'],
      [HTMLFormElement.prototype, 'requestSubmit'],
      [CSSStyleSheet.prototype, 'replaceSync'],
    ];
    for (const [owner, ...names] of lacking)
      for (const name of names) Reflect.deleteProperty(owner, name);
  }),
);

test('a guest books, with the native date field in place of the calendar', async ({ page }) => {
  await visit(page, CONTACT);
  await page.getByRole('button', { name: 'Book', exact: true }).click();
  const dialog = page.locator('dialog:modal');
  await dialog.getByRole('button', { name: /Calendar, Arrival/ }).click();
  await expect(dialog.getByRole('button', { name: /Calendar/ })).toHaveCount(0);
  await dialog.getByLabel('Arrival').fill('2099-05-01');
  await dialog.getByRole('button', { name: 'Check availability' }).click();
  expect(await bookedQuery(page)).toMatchObject({ hotel: '7990', arrive: '2099-05-01' });
});

test('a guest sends an enquiry', async ({ page }) => {
  await visit(page, CONTACT);
  await page.getByLabel('Name').fill(ANSWERS.name);
  await page.getByRole('textbox', { name: 'Email' }).fill(ANSWERS.email);
  await page.getByRole('textbox', { name: 'Message' }).fill('From an old telephone');
  await page.getByLabel('I agree').check();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('We have your message')).toBeVisible();
});
