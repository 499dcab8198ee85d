import type { Page } from '@playwright/test';
import { startStack } from '#scripts/stack.ts';
import { ANSWERS, asOperator, CONTACT_PAGE, newGuest, startSiteverify } from '../guest-forms.ts';
import { violationsOf } from './axe.ts';
import { expect, hydrated, test } from './fixtures.ts';

const THANKS = 'We have your message and will reply within a day.';

test.use({ extraHTTPHeaders: ({ baseURL }, use) => use(baseURL ? newGuest() : {}) });

async function fill(page: Page, message: string, email = ANSWERS.email) {
  await page.getByLabel('Name').fill(ANSWERS.name);
  await page.getByRole('textbox', { name: 'Email' }).fill(email);
  await page.getByRole('textbox', { name: 'Message' }).fill(message);
  await page.getByLabel('I agree').check();
}

const send = (page: Page) => page.getByRole('button', { name: 'Send' });
const timesStored = async (stack, words: string) =>
  (await (await asOperator(stack, '.csv')).text()).split(words).length - 1;

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a refused form keeps what was typed, and the thanks survive a reload', async ({
    page,
    stack,
  }) => {
    await page.goto(CONTACT_PAGE);
    await expect(page.getByText(THANKS)).toBeHidden();
    await fill(page, 'No scripts\nhere', 'joao@');
    await send(page).click();
    await expect(page.getByRole('alert')).toBeFocused();
    await expect(page.getByRole('alert')).toBeInViewport();
    await expect(page.getByRole('textbox', { name: 'Message' })).toHaveValue('No scripts\nhere');
    await expect(page.getByLabel('I agree')).toBeChecked();

    await page.getByRole('textbox', { name: 'Email' }).fill(ANSWERS.email);
    await send(page).click();
    await expect(page.getByText(THANKS)).toBeInViewport();
    const [reloaded] = await Promise.all([page.waitForRequest(/contact/), page.reload()]);
    expect(reloaded.method()).toBe('GET');
    await expect(page.getByText(THANKS)).toBeVisible();
    await expect(send(page)).toBeHidden();
    expect(await timesStored(stack, 'No scripts')).toBe(1);
  });
});

test('by keyboard, errors are announced, pass axe, lead to their fields and clear', async ({
  page,
  problems,
}) => {
  await page.goto(CONTACT_PAGE);
  await hydrated(page);
  await page.getByLabel('Name').press('Enter');
  await expect(page.getByRole('alert')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Fill in this field.');
  expect(await violationsOf(page, '[data-module=contact]')).toEqual([]);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Name')).toBeFocused();
  for (const answer of ['Ana', 'ana@example.com', '', 'By keyboard']) {
    await page.keyboard.type(answer);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Space');
  await expect(page.getByRole('alert')).toBeHidden();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByText(THANKS)).toBeFocused();
  expect(problems).toEqual([]);
});

test('what is typed before React arrives is sent, once, for a double click', async ({
  page,
  stack,
}) => {
  const { promise: typed, resolve } = Promise.withResolvers();
  await page.route('**/_astro/*.js', (route) => typed.then(() => route.continue()));
  const posts = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request));
  await page.goto(CONTACT_PAGE);
  await fill(page, 'Early bird');
  resolve(undefined);
  await hydrated(page);
  await page.getByRole('button', { name: 'Reject' }).click();
  await send(page).dblclick();
  await expect(page.getByText(THANKS)).toBeVisible();
  expect(posts.map((post) => post.postDataJSON().fields.message)).toEqual(['Early bird']);
  expect(await timesStored(stack, 'Early bird')).toBe(1);
  expect(await page.evaluate(() => window.dataLayer.at(-1))).toMatchObject({
    event: 'form_submit',
    form: 'contact',
  });
});

test('a limit or a failure is shown, and the answers stay', async ({ page }) => {
  await page.goto(CONTACT_PAGE);
  await hydrated(page);
  await fill(page, 'Patient');
  for (const [answer, shown] of [
    [{ status: 429, json: { success: false, message: 'Wait a minute.' } }, 'Wait a minute.'],
    [{ status: 502, body: '<h1>Bad gateway</h1>' }, 'could not be sent'],
  ] as const) {
    await page.route('**/submit', (route) => route.fulfill(answer), { times: 1 });
    await send(page).click();
    await expect(page.getByRole('alert')).toContainText(shown);
  }
  await expect(page.getByRole('textbox', { name: 'Message' })).toHaveValue('Patient');
});

test('reCAPTCHA is fetched only on submit, within the page’s policy', async ({
  page,
  problems,
}) => {
  const google = await startSiteverify();
  const inbox = [];
  const own = await startStack({
    settings: google.settings,
    mail: (email) => void inbox.push(email),
  });
  try {
    const asked = [];
    await page.route(/^https:/, (route) => {
      asked.push(route.request().url());
      const body = `window.grecaptcha = { ready: (go) => go(), execute: async (key, options) => JSON.stringify(options) }`;
      return route.fulfill({ contentType: 'text/javascript', body });
    });
    await page.goto(own.url + CONTACT_PAGE);
    await hydrated(page);
    await fill(page, 'A person');
    expect(asked).toEqual([]);
    await send(page).click();
    await expect.poll(() => inbox).toHaveLength(1);
    expect(asked).toEqual(['https://www.google.com/recaptcha/api.js?render=test-site-key']);
    expect(problems).toEqual([]);
  } finally {
    google.close();
    await own.close();
  }
});
