// The page view, in the demo CMS's editor. tests/backoffice has it in Umbraco.
import { build } from 'esbuild';
import { documentsOfEachKind } from '#tests/demo-kinds.ts';
import { startStack } from '#scripts/stack.ts';
import { demoId } from '#demo/content/ids.ts';
import { expect, hydrated, test } from './fixtures.ts';

const HOME = demoId('savoy-palace/home');

async function openEditor(page, stack, id = HOME) {
  await page.goto(`${stack.demo.url}/?id=${id}&culture=en-GB`);
  const frame = await (await page.waitForSelector('iframe[data-shown]')).contentFrame();
  await hydrated(frame);
  return frame;
}

test('a click on a slide’s title leads to its field, and typing keeps the slide and the scroll', async ({
  page,
  stack,
  problems,
}) => {
  const frame = await openEditor(page, stack);
  await frame.getByRole('button', { name: 'Next slide' }).click();
  await frame.evaluate(() => scrollTo({ top: 90, behavior: 'instant' }));
  const title = frame.getByRole('heading', { name: 'Water, light and' });
  await title.click();
  await expect(frame.locator('.edit-outline').first()).toHaveText('Hero Slider › Slides 2 › Title');
  await expect(page.locator(':focus')).toHaveValue('Water, light and <em>silence</em>');

  await page.locator(':focus').fill('Water, light and <em>sleep</em>');
  await expect(title.locator('em')).toHaveText('sleep');
  await expect(title).toBeInViewport();
  expect(await frame.evaluate(() => scrollY)).toBe(90);
  await frame.getByRole('button', { name: 'Next slide' }).click();
  await expect(frame.getByRole('heading', { name: 'For days that' })).toBeInViewport();
  expect(await (await stack.fetch('/savoypalacehotel/en')).text()).not.toContain('sleep</em>');
  expect(problems).toEqual([]);
});

test('blocks with the same words are told apart, and a link on the page is not followed', async ({
  page,
  stack,
}) => {
  const frame = await openEditor(page, stack);
  const fields = page.getByRole('group', { name: 'Card Grid' }).getByLabel(/Card \d · Title/);
  for (const field of await fields.all()) await field.fill('The same');
  const titles = frame.getByRole('link', { name: 'The same' });
  await expect(titles).toHaveCount(3);
  for (const index of [2, 0, 1]) {
    await titles.nth(index).click();
    await expect(fields.nth(index)).toBeFocused();
  }
  expect(frame.url()).toContain('/api/preview');
});

test('every heading of every module in the demo is found on its page, inside its own block', async ({
  page,
  stack,
}) => {
  const { outputFiles } = await build({
    entryPoints: ['src/page-view/frame/page-map.ts'],
    bundle: true,
    globalName: 'finder',
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  const headings = [];
  for (const { id } of documentsOfEachKind()) {
    const address = `${stack.demo.url}/page-view?id=${id}&culture=en-GB`;
    const rendering = await (await fetch(address, { method: 'POST' })).json();
    headings.push(
      ...(await page.evaluate((rendering) => {
        const { body } = new DOMParser().parseFromString(rendering.html, 'text/html');
        document.body.replaceWith(body);
        const { blocks, fields } = finder.mapPage(rendering);
        return rendering.editables
          .filter(({ property, blocks }) => property === 'text' && blocks.length > 1)
          .map((heading) => {
            const [element] = fields.find(({ editable }) => editable === heading)?.elements ?? [];
            const block = blocks.findLast(({ elements }) =>
              elements.some((each) => each.contains(element ?? null)),
            );
            const placed =
              block?.editable.blocks.every((key, at) => heading.blocks[at] === key) &&
              block.editable.blocks.length >= heading.blocks.length - 1;
            return { where: heading.where, words: heading.texts[0], placed };
          });
      }, rendering)),
    );
  }
  expect(headings.length).toBeGreaterThan(50);
  expect(headings.filter(({ placed }) => !placed)).toEqual([]);
});

test('a module that loses its title leaves a mark and a notice, and comes back', async ({
  page,
  stack,
}) => {
  const frame = await openEditor(page, stack, demoId('savoy-palace/spa'));
  const title = page.getByRole('group', { name: 'Page Hero' }).getByLabel('Title', { exact: true });
  await title.fill('');
  await expect(frame.locator('.hidden-module')).toContainText('Page Hero');
  await page.getByLabel('Meta title').focus();
  await page
    .getByRole('button', { name: /^Error · Page Hero › Title/ })
    .first()
    .click();
  await expect(page.getByRole('group', { name: 'Page Hero' }).locator(':focus')).toBeVisible();
  await title.fill('Back again');
  await expect(frame.locator('h1')).toHaveText('Back again');
  await expect(page.getByText('Nothing to mend')).toBeVisible();
});

test('an island starts again with its new props', async ({ page, stack, problems }) => {
  const frame = await openEditor(page, stack);
  const { items } = (
    await (
      await fetch(`${stack.demo.url}/umbraco/delivery/api/v2/content/item/${HOME}`, {
        headers: { 'Accept-Language': 'en-GB' },
      })
    ).json()
  ).properties.modules;
  const save = (modules) =>
    stack.demo.cms.save({ id: HOME, culture: 'en-GB', properties: { modules } });
  const shorter = structuredClone(items);
  shorter[0].content.properties.slides.items.pop();
  try {
    save({ items: shorter });
    await page.getByLabel('Meta title').fill('So that it asks again');
    await expect(frame.locator('.hero-slider__dots a')).toHaveCount(2);
    await hydrated(frame);
    await frame.getByRole('button', { name: 'Previous slide' }).click();
    await expect(frame.getByRole('heading', { name: 'Water, light and' })).toBeInViewport();
    expect(problems).toEqual([]);
  } finally {
    save({ items });
  }
});

test('the page has each device’s width, and its footer leads to the site root', async ({
  page,
  stack,
}) => {
  const frame = await openEditor(page, stack);
  for (const [name, width] of Object.entries({ Phone: 390, Tablet: 820, Desktop: 1280 })) {
    await page.getByRole('button', { name }).click();
    await expect.poll(() => frame.evaluate(() => innerWidth)).toBe(width);
  }
  await frame.getByRole('contentinfo').locator('a[href^="mailto:"]').click();
  await expect(page).toHaveURL(new RegExp(`id=${demoId('savoy-palace')}`));
});

test('neither side heeds a message from anyone but the other', async ({ page, stack }) => {
  const frame = await openEditor(page, stack);
  const send = (data) =>
    new Promise((heard) => {
      addEventListener('message', heard, { once: true });
      postMessage(data, '*');
    }).then(() => undefined);
  const rendering = { html: '<h1>Forged</h1>', editables: [] };
  await frame.evaluate(send, { type: 'show', rendering });
  await expect(frame.locator('h1')).toContainText('A palace');
  await page.evaluate(send, {
    type: 'edit',
    target: { item: HOME, blocks: [], property: 'summary' },
  });
  await expect(page.getByLabel('Summary')).not.toBeFocused();
});

test('behind the gate, the page and its pictures show in another site’s frame', async ({
  page,
}) => {
  const settings = { GATE_ENABLED: 'true', GATE_PASSWORD: 'password', GATE_SECRET: 'secret' };
  const stack = await startStack({ settings });
  try {
    const frame = await openEditor(page, stack);
    await page.context().unroute('**/media/**');
    await page.locator('[name^="heading-"]').nth(1).fill('Behind the gate');
    await expect(frame.locator('h1')).toHaveText('Behind the gate');
    // The gate answers 401 for any file, so a missing one shows that it was passed, and draws nothing.
    const statusOf = async (path) => (await fetch(path, { redirect: 'manual' })).status;
    expect(await frame.evaluate(statusOf, '/media/none/none.jpg')).toBe(404);
    expect(await frame.evaluate(statusOf, '/api/dictionary')).toBe(401);
    expect((await stack.fetch('/media/none/none.jpg')).status).toBe(401);
  } finally {
    await stack.close();
  }
});
