import * as v from 'valibot';
import { demoId } from '#demo/content/ids.ts';
import { documentsOfEachKind } from '#tests/demo-kinds.ts';
import { blankPicture } from '#umbraco/fill.ts';
import { previewLink } from '#workers/render/preview/preview-link.ts';
import { api, backoffice, expect, openDocument, test } from './fixtures.ts';

const HOME = demoId('savoy-palace/home');

/** Wide enough that the frame is not shrunk, which Playwright's clicks inside it do not allow for. */
test.beforeEach(({ page }) => page.setViewportSize({ width: 2300, height: 900 }));

async function openPage(page, id) {
  await openDocument(page, id, 'en-GB', 'page');
  const frame = await (await page.waitForSelector('iframe[data-shown]')).contentFrame();
  await frame.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
  return frame;
}

const fieldInFocus = (page, alias) =>
  page.locator(`umb-property[data-mark="property:${alias}"]:focus-within`);

test('typing shows on the page before it is saved, where the editor had scrolled to', async ({
  page,
  stack,
}) => {
  const frame = await openPage(page, HOME);
  const draft = await previewLink(
    stack.url,
    { id: HOME, culture: 'en-GB' },
    stack.settings.PREVIEW_SECRET,
  );
  const prose = frame.getByText('There are hotels one stays at');
  await prose.click();
  await expect(page.locator('.tiptap')).toBeFocused();
  const scrolled = await frame.evaluate(() => scrollY);
  expect(scrolled).toBeGreaterThan(0);
  await page.keyboard.type('Unsaved. ');
  await expect(prose).toContainText('Unsaved.');
  expect(await frame.evaluate(() => scrollY)).toBe(scrolled);
  for (const address of [draft, '/savoypalacehotel/en']) {
    const html = await (await stack.fetch(address)).text();
    expect(html).toContain('There are hotels one stays at');
    expect(html).not.toContain('Unsaved.');
  }
});

test('one click on a slide’s title puts the caret in it', async ({ page }) => {
  const frame = await openPage(page, HOME);
  await frame.getByRole('button', { name: 'Next slide' }).click();
  const title = frame.getByRole('heading', { name: 'Water, light and' });
  await title.click();
  await expect(fieldInFocus(page, 'text')).toBeVisible();
  await page.keyboard.type(' at last');
  await expect(title).toHaveText('Water, light and silence at last');
  await expect(title).toBeInViewport();
});

test('a slide with no picture is noticed, leads to its field, and holds up a publish', async ({
  page,
}) => {
  const frame = await openPage(page, HOME);
  await frame
    .locator('.hero-slider__slide')
    .first()
    .click({ position: { x: 1000, y: 100 } });
  await expect(fieldInFocus(page, 'imageDesktop')).toBeVisible();
  const pictures = page.locator('uui-card-media');
  for (const count of [2, 1]) {
    await expect(pictures).toHaveCount(count);
    await pictures.first().hover();
    await pictures.first().getByRole('button', { name: 'Remove' }).click();
    await page.locator('umb-confirm-modal').getByRole('button', { name: 'Remove' }).click();
  }
  const notice = page.getByRole('button', { name: 'This slide has no picture' });
  await expect(notice).toBeVisible();

  await page.getByRole('button', { name: /^Save and publish/ }).click();
  const warning = page.locator('umb-confirm-modal');
  await expect(warning).toContainText('This slide has no picture');
  await warning.getByRole('button', { name: 'Go back' }).click();
  await expect(page.locator('dialog[open]')).toHaveCount(0);

  await page
    .getByRole('tab', { name: 'Settings' })
    .and(page.locator('savoy-page-view *'))
    .first()
    .click();
  await expect(page.locator('umb-block-list-entry')).toHaveCount(0);
  await notice.click();
  await expect(
    fieldInFocus(page, 'imageDesktop').getByRole('button', { name: 'Choose' }),
  ).toBeVisible();
});

test('the footer’s address leads to its field on the site root, beside the home page', async ({
  page,
}) => {
  const frame = await openPage(page, demoId('savoy-palace/spa'));
  await frame.getByRole('contentinfo').locator('a[href^="mailto:"]').click();
  await expect(page).toHaveURL(new RegExp(`/edit/${demoId('savoy-palace')}/en-GB/view/page`));
  await expect(fieldInFocus(page, 'email')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('unsaved@example.com');
  const home = page.frameLocator('savoy-page-pane iframe');
  await expect(home.locator('h1')).toContainText('A palace above');
  await expect(home.getByRole('contentinfo')).toContainText('unsaved@example.com');
});

/** As the page view sends a saved document that nobody has touched. */
async function formOf(id) {
  const { documentType, variants, values } = await api.get(`/document/${id}`, v.any());
  const culture = 'en-GB';
  const own = values.filter((each) => (each.culture ?? culture) === culture);
  return {
    id,
    culture,
    documentType: documentType.id,
    name: variants.find((each) => each.culture === culture).name,
    values: Object.fromEntries(own.map(({ alias, value }) => [alias, value])),
  };
}

async function render(form) {
  const base = `${backoffice.url}/umbraco/management/api/v1`;
  const { clientId: client_id, clientSecret: client_secret } = backoffice;
  const body = new URLSearchParams({ grant_type: 'client_credentials', client_id, client_secret });
  const token = await fetch(`${base}/security/back-office/token`, { method: 'POST', body });
  const response = await fetch(`${base}/savoy-edge/page-view`, {
    method: 'POST',
    headers: {
      Authorization: `Bearer ${(await token.json()).access_token}`,
      'Content-Type': 'application/json',
    },
    body: JSON.stringify(form),
  });
  expect(response.status, (await response.clone().text()).slice(0, 300)).toBe(200);
  return response.json();
}

test('for every kind of page and block, a form gives the page that its draft gives', async ({
  stack,
}) => {
  for (const { id, contentType } of documentsOfEachKind()) {
    const { html, link, backoffices } = await render(await formOf(id));
    const draft = await (await stack.fetch(`${link}&frame=${backoffices[0]}`)).text();
    expect.soft(html.split('><'), contentType).toEqual(draft.split('><'));
  }
  expect(documentsOfEachKind().length).toBeGreaterThan(10);
});

test('a picture that was pasted into rich text is left for the save to store', async () => {
  const [file, body] = [crypto.randomUUID(), new FormData()];
  body.set('Id', file);
  body.set('File', new Blob([await blankPicture({ crop: 'mobile' })]), 'pasted.jpg');
  await api.write({ method: 'POST', path: '/temporary-file', body });
  const form = await formOf(HOME);
  const { value } = form.values.modules.contentData
    .flatMap(({ values }) => values)
    .find(({ value }) => value?.markup);
  value.markup = `<p>Beside it <img src="blob:pasted" data-tmpimg="${file}"></p>`;
  expect((await render(form)).html).toContain('Beside it');
  expect(await api.get(`/temporary-file/${file}`, v.any())).toMatchObject({
    fileName: 'pasted.jpg',
  });
});
