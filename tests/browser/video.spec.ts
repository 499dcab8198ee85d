// Films and background loops, with the demo's real files and stand-ins for YouTube and Vimeo.
import type { Page } from '@playwright/test';
import { demoId } from '#demo/content/index.ts';
import { blocksJson, headingJson, richTextJson } from '#src/page/story.ts';
import { violationsOf } from './axe.ts';
import { expect, test, visit } from './island-fixtures.ts';

const OWN_FILM = '/en/madeira';
const PAGE_HERO = '/calhetabeachhotel/en/the-beach';
const SLIDER = '/saccharumhotel/en';
const HOSTED = '/gardenshotel/en/films';

test.beforeAll(async ({ stack }) => {
  const embed = '<iframe src="https://player.vimeo.com/video/123456789" title="Tides"></iframe>';
  const items = [
    blocksJson('videoPlayer', { title: headingJson('Dawn'), videoAddress: 'youtu.be/aB3_dE6-gH9' }),
    blocksJson('richText', { body: richTextJson(`<p>Before.</p><p>${embed}</p>`) }),
  ].flatMap(({ items }) =>
    items.map(({ content }) => ({ content: { ...content, id: undefined } })),
  );
  // A new page out of the menu changes none that the other tests read.
  await stack.demo.cms.publish({
    parentId: demoId('gardens'),
    contentType: 'contentPage',
    culture: 'en-GB',
    name: 'Films',
    properties: { umbracoNaviHide: true, modules: { items } },
  });
});

/** The films and other people's addresses that the page has asked for. */
async function watchRequests(page: Page) {
  const asked: string[] = [];
  await page.route(/\.mp4/, (route) => route.continue());
  await page.route(/^https:/, (route) => route.fulfill({ contentType: 'text/html', body: 'Film' }));
  page.on('request', (request) => /^https:|\.mp4/.test(request.url()) && asked.push(request.url()));
  return asked;
}

const isPlaying = (page: Page) =>
  page
    .locator('video')
    .evaluate((video: HTMLVideoElement) => !video.paused && video.currentTime > 0);

test('YouTube in a module and Vimeo in rich text are asked for nothing until their poster is clicked', async ({
  page,
}) => {
  const asked = await watchRequests(page);
  await visit(page, HOSTED);
  expect(await violationsOf(page, 'main')).toEqual([]);
  expect(asked).toEqual([]);

  const poster = page.getByRole('link', { name: /Plays from YouTube/ });
  const { width, height } = await poster.boundingBox();
  await poster.press('Enter');
  await expect(page.frameLocator('[title=Dawn]').getByText('Film')).toBeVisible();
  expect(await page.getByTitle('Dawn').boundingBox()).toMatchObject({ width, height });
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('IFRAME');
  await page.getByRole('link', { name: /Tides/ }).click();
  await expect(page.frameLocator('[title=Tides]').getByText('Film')).toBeVisible();
  expect(asked.map((url) => new URL(url).host)).toEqual([
    'www.youtube-nocookie.com',
    'player.vimeo.com',
  ]);
});

test('our own film loads on the click, and plays in its poster’s place', async ({ page }) => {
  const asked = await watchRequests(page);
  await visit(page, OWN_FILM);
  expect(asked).toEqual([]);
  await page.getByRole('link', { name: /Play the video/ }).click();
  await expect.poll(() => isPlaying(page)).toBe(true);
  await expect(page.locator('video')).toBeFocused();
});

for (const url of [PAGE_HERO, SLIDER])
  test(`the loop of ${url} waits for its poster, and can be paused`, async ({ page }) => {
    const asked = await watchRequests(page);
    const poster = Promise.withResolvers<undefined>();
    await page.route(/\.jpg/, (route) => poster.promise.then(() => route.fallback()));
    await page.goto(url, { waitUntil: 'domcontentloaded' });
    expect(await violationsOf(page, '.hero')).toEqual([]);
    expect(asked).toEqual([]);
    poster.resolve(undefined);
    await page.getByRole('button', { name: 'Pause the background video' }).click();
    await expect.poll(() => isPlaying(page)).toBe(false);
    expect(await violationsOf(page, '.hero')).toEqual([]);
    await page.getByRole('button', { name: 'Play the background video' }).click();
    await expect.poll(() => isPlaying(page)).toBe(true);
    await expect(page.locator('video')).toHaveJSProperty('muted', true);

    await page.getByRole('contentinfo').scrollIntoViewIfNeeded();
    await expect.poll(() => isPlaying(page)).toBe(false);
  });

const WISHES = {
  'reduced motion': (page: Page) => page.emulateMedia({ reducedMotion: 'reduce' }),
  'Save-Data': (page: Page) =>
    page.addInitScript(() =>
      Object.defineProperty(navigator, 'connection', { value: { saveData: true } }),
    ),
};

for (const [name, wish] of Object.entries(WISHES))
  test(`no loop is fetched under ${name}`, async ({ page }) => {
    const asked = await watchRequests(page);
    await wish(page);
    await visit(page, PAGE_HERO);
    await expect(page.locator('.hero img')).toBeVisible();
    await expect(page.getByRole('button', { name: /background video/ })).toHaveCount(0);
    await expect(page.locator('video')).not.toHaveAttribute('src');
    expect(asked).toEqual([]);
  });

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a poster leads to its film, and a hero keeps its picture', async ({ page }) => {
    const asked = await watchRequests(page);
    await page.goto(PAGE_HERO);
    await expect(page.locator('video')).toBeHidden();
    await page.goto(OWN_FILM);
    await expect(page.locator('a.player')).toHaveAttribute('href', /^\/media\/.*\.mp4/);
    await page.goto(HOSTED);
    expect(asked).toEqual([]);
    await page.getByRole('link', { name: /Tides/ }).press('Enter');
    await page.waitForURL('https://vimeo.com/123456789');
  });
});
