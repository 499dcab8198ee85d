import { PLAIN_PICTURE } from './fixtures.ts';
import { expect, HOME, swipe, test, visit, visitBeforeReact } from './island-fixtures.ts';

const TRACK = '.hero-slider__track';
const control = (page, name) => page.getByRole('button', { name });
const shown = (page) =>
  page.locator(TRACK).evaluate((track) => track.scrollLeft / track.clientWidth + 1);
const expectSlide = (page, number) => expect.poll(() => shown(page)).toBe(number);

/** The slider's timer runs only when the test says so, however slow the machine. */
async function holdTimer(page) {
  await page.addInitScript(() => {
    const timers = new Map();
    let last = 0;
    Object.assign(window, {
      timers,
      setInterval: (run, delay) => (timers.set(++last, { run, delay }), last),
      clearInterval: (id) => timers.delete(id),
    });
  });
  const delays = () => page.evaluate(() => [...window.timers.values()].map(({ delay }) => delay));
  return {
    expectRunning: () => expect.poll(delays).toEqual([5000]),
    expectStill: () => expect.poll(delays).toEqual([]),
    fire: () => page.evaluate(() => [...window.timers.values()].forEach(({ run }) => run())),
  };
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('every slide can be reached, with its picture', async ({ page }) => {
    await page.goto(HOME);
    await expect(control(page, 'Next slide')).toBeHidden();
    for (const number of [3, 2, 1]) {
      await page.getByRole('link', { name: `Slide ${number} of 3` }).click();
      await expectSlide(page, number);
      await expect(page.locator(`${TRACK} img`).nth(number - 1)).toBeVisible();
    }
  });
});

test('later pictures are not fetched until the first is in', async ({ page }) => {
  const asked = [];
  const { promise, resolve } = Promise.withResolvers();
  await page.route('**/media/**', async (route) => {
    asked.push(new URL(route.request().url()).pathname);
    await promise;
    await route.fulfill(PLAIN_PICTURE);
  });
  await page.goto(HOME, { waitUntil: 'domcontentloaded' });
  const [first, second] = await page
    .locator(`${TRACK} source`)
    .evaluateAll((sources) => sources.map(({ srcset }) => srcset.split('?')[0]));
  await expect(page.locator(`${TRACK} img[loading=eager]`)).toHaveCount(1);
  // Lazy pictures are asked for once the page has been laid out and drawn.
  await page.screenshot();
  expect(asked).toContain(first);
  expect(asked).not.toContain(second);
  resolve(undefined);
  await expect.poll(() => asked).toContain(second);
});

test('autoplay goes round, waits under the mouse, and stops on focus', async ({ page }) => {
  const timer = await holdTimer(page);
  await visit(page, HOME);
  for (const number of [2, 3, 1]) {
    await timer.expectRunning();
    await timer.fire();
    await expectSlide(page, number);
  }
  await expect(page.locator('.hero-slider [aria-live]')).toHaveAttribute('aria-live', 'off');
  await page.mouse.move(700, 400);
  await timer.expectStill();
  await page.mouse.move(700, 10);
  await timer.expectRunning();
  await page.locator(`${TRACK} a`).nth(1).focus();
  await expectSlide(page, 2);
  await page.locator(`${TRACK} a`).nth(1).blur();
  await timer.expectStill();
  await control(page, 'Play the slides').click();
  await timer.expectRunning();
});

test('the keyboard meets pause first, and turns the slides', async ({ page }) => {
  const timer = await holdTimer(page);
  await visit(page, HOME);
  await timer.expectRunning();
  await page.getByRole('button', { name: 'Book', exact: true }).press('Tab');
  await expect(control(page, 'Pause the slides')).toBeFocused();
  await timer.expectStill();
  await page.keyboard.press('Space');
  await expect(control(page, 'Play the slides')).toBeFocused();
  await control(page, 'Previous slide').press('Enter');
  await expect(page.locator('.hero-slider [aria-live=polite]')).toHaveText('Slide 3 of 3');
  await page.locator(TRACK).press('ArrowLeft');
  await expectSlide(page, 2);
  await expect(page.getByRole('link', { name: 'Slide 2 of 3' })).toHaveAttribute('aria-current');
});

test('a swipe turns a slide and ends autoplay', async ({ page }) => {
  await holdTimer(page);
  await visit(page, HOME);
  await swipe(page, TRACK);
  await expectSlide(page, 2);
  await expect(control(page, 'Play the slides')).toBeVisible();
});

test('with reduced motion nothing turns by itself', async ({ page }) => {
  const timer = await holdTimer(page);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await visit(page, HOME);
  await page.screenshot();
  await timer.expectStill();
});

test('clicks made before React are carried out', async ({ page }) => {
  await holdTimer(page);
  const arrive = await visitBeforeReact(page, HOME);
  await control(page, 'Next slide').click();
  await control(page, 'Next slide').click();
  await control(page, 'Pause the slides').click();
  await arrive();
  await expectSlide(page, 3);
  await expect(control(page, 'Play the slides')).toBeVisible();
});
