// From a campaign's link to the booking engine, by way of Book buttons and the calendar.
import { addDays } from '#src/stores/days.ts';
import { violationsOf } from './axe.ts';
import {
  addLinker,
  bookedQuery,
  expect,
  HOME,
  PHONE,
  ready,
  ROOM,
  test,
  visit,
  visitBeforeReact,
} from './island-fixtures.ts';

const OFFER = `${HOME}/offers/stay-longer`;
const barOf = (page) => page.locator('[data-module=bookingBar]');
const dialogOf = (page) => page.getByRole('dialog', { name: 'Book your stay' });
const calendarOf = (page) => page.getByRole('dialog', { name: /Choose dates|Escolher datas/ });
const button = (within, name) =>
  within.getByRole('button', { name, exact: typeof name === 'string' });
const dayButton = (page, day: string) =>
  button(
    calendarOf(page),
    new Date(day).toLocaleDateString('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' }),
  );

test.use({ reducedMotion: 'reduce' });

/** The demo's offer begins next month, whenever that is. */
async function offerOn(page) {
  const link = page.getByRole('link', { name: 'Book this offer' }).first();
  return { link, ...JSON.parse(await link.getAttribute('data-book')) };
}

test('a campaign link leads through an offer and the calendar to SynXis, with _gl', async ({
  page,
}) => {
  await addLinker(page);
  await visit(page, `${HOME}?utm_source=mail&promo=MAIL&coupon=SPA10&adult=3&arrive=2020-01-01`);
  await expect(barOf(page).getByLabel('Promo code')).toHaveValue('MAIL');
  await expect(barOf(page)).toContainText('Coupon SPA10');
  await page.locator(`header a[href="${HOME}/offers"]`).first().click();
  await page.locator(`main a[href="${OFFER}"]`).click();
  await page.waitForURL(`**${OFFER}`);
  await ready(page);

  const { link, from } = await offerOn(page);
  await link.click();
  const dialog = dialogOf(page);
  await expect(dialog).toContainText('At least 4 nights');
  await expect(dialog.getByLabel('Arrival')).toHaveValue(from);
  await button(dialog, /Calendar, Arrival/).click();
  await expect(button(calendarOf(page), 'Previous month')).toBeDisabled();
  await dayButton(page, addDays(from, 9)).click();
  await expect(dayButton(page, addDays(from, 12))).toBeDisabled();
  await dayButton(page, addDays(from, 14)).click();
  await expect(calendarOf(page).getByRole('status')).toContainText('5 nights');
  expect(await violationsOf(page, '.calendar')).toEqual([]);
  await button(calendarOf(page), 'Done').click();
  await expect(calendarOf(page)).toBeHidden();
  expect(await violationsOf(page, 'dialog:modal')).toEqual([]);
  await button(dialog, 'Check availability').click();
  expect(await bookedQuery(page)).toEqual({
    chain: '25136',
    hotel: '7990',
    level: 'hotel',
    locale: 'en-GB',
    arrive: addDays(from, 9),
    depart: addDays(from, 14),
    rooms: '1',
    adult: '3',
    child: '0',
    promo: 'LONGER',
    coupon: 'SPA10',
    _gl: '1*abc*_ga*MTIz',
  });
});

test('a day typed outside an offer is refused, and the offer goes with its dialog', async ({
  page,
}) => {
  await visit(page, `${OFFER}?promo=MAIL`);
  const { link, to } = await offerOn(page);
  await link.click();
  const dialog = dialogOf(page);
  await dialog.getByLabel('Arrival').fill(to);
  await button(dialog, 'Check availability').click();
  await expect(dialog.getByLabel('Arrival')).toBeFocused();
  await button(dialog, 'Close').click();
  await expect(link).toBeFocused();
  await button(page, 'Book').click();
  await button(dialog, 'Check availability').click();
  expect(await bookedQuery(page)).toMatchObject({ promo: 'MAIL', arrive: to });
});

test('a campaign outlives a page left before React, and its code can be removed', async ({
  page,
}) => {
  const arrive = await visitBeforeReact(page, `${HOME}?rate=BAR&group=WED27`);
  await page.locator(`header a[href="${HOME}/contact"]`).first().click();
  await page.waitForURL('**/contact');
  await arrive();
  await button(page, 'Book').click();
  await button(dialogOf(page), 'Remove BAR').click();
  await page.keyboard.press('Enter');
  const query = await bookedQuery(page);
  expect([query.rate, query.group]).toEqual([undefined, 'WED27']);
});

test('a room’s button sends its code', async ({ page }) => {
  await visit(page, ROOM);
  const link = page.getByRole('link', { name: 'Book this room' }).first();
  const room = new URL(await link.getAttribute('href')).searchParams.get('room');
  await link.click();
  await expect(dialogOf(page)).toContainText('Ocean Suite');
  await button(dialogOf(page), 'Check availability').click();
  expect((await bookedQuery(page)).room).toBe(room);
});

test('on the group’s site, a hotel’s button books that hotel', async ({ page }) => {
  await visit(page, '/en');
  await barOf(page).getByLabel('Hotel').selectOption({ label: 'Gardens' });
  // Which hotels' rooms the demo's page lists is not this test's matter.
  await page.locator('main').evaluate((main) => {
    const link = Object.assign(document.createElement('a'), { href: '#', text: 'Book the suite' });
    link.dataset.book = JSON.stringify({ hotel: 'savoy-palace', name: 'Suite', room: 'S1' });
    main.append(link);
  });
  await page.getByRole('link', { name: 'Book the suite' }).click();
  await expect(dialogOf(page)).toContainText('Savoy Palace');
  await button(dialogOf(page), 'Check availability').click();
  expect(await bookedQuery(page)).toMatchObject({ hotel: '7990', level: 'hotel', room: 'S1' });
});

test('the calendar loads on first use, and the keyboard works it', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-10T12:00:00Z');
  await visit(page, HOME);
  expect(await page.evaluate(() => !!customElements.get('calendar-range'))).toBe(false);
  const opener = button(barOf(page), /Calendar, Arrival/);
  await opener.press('Enter');
  await expect(calendarOf(page).getByRole('grid')).toHaveCount(2);
  await expect(dayButton(page, '2026-12-09')).toBeDisabled();
  for (const [key, day] of [
    ['Shift', '2026-12-10'],
    ['ArrowDown', '2026-12-17'],
    ['End', '2026-12-20'],
    ['Enter', '2026-12-20'],
    ['PageDown', '2027-01-20'],
    ['Home', '2027-01-18'],
    ['Space', '2027-01-18'],
  ]) {
    await page.keyboard.press(key);
    await expect(dayButton(page, day)).toBeFocused();
  }
  await expect(calendarOf(page).getByRole('status')).toHaveText('20 Dec – 18 Jan. 29 nights');
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();
  await expect(opener).toContainText('20 Dec');
  await expect(barOf(page).getByLabel('Departure')).toHaveValue('2027-01-18');
});

test('on a phone the calendar is a full sheet, in the page’s language', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page, '/savoypalacehotel/pt?arrive=2099-12-23&depart=2099-12-26');
  await button(barOf(page), /Partida: 26 dez\. 2099 3 noites/).click();
  await expect(button(calendarOf(page), '26 de dezembro')).toBeFocused();
  expect(await calendarOf(page).boundingBox()).toEqual({ x: 0, y: 0, ...PHONE });
  await button(calendarOf(page), '28 de dezembro').click();
  await expect(calendarOf(page).getByRole('status')).toContainText('5 noites');
});

test('where the calendar cannot be fetched, the native field takes over', async ({
  page,
  problems,
}) => {
  await visit(page, HOME);
  await page.route('**/Calendar.*.js', (route) => route.abort());
  await button(barOf(page), /Calendar, Arrival/).click();
  await expect(barOf(page).getByLabel('Arrival')).toBeFocused();
  await expect(button(barOf(page), /Calendar/)).toHaveCount(0);
  expect(problems.splice(0).join()).toContain('ERR_FAILED');
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('an offer’s button is a link to the engine, with its code', async ({ page }) => {
    await page.goto(OFFER);
    await expect(page.getByRole('region', { name: 'Your privacy' })).toBeHidden();
    await (await offerOn(page)).link.click();
    expect(await bookedQuery(page)).toMatchObject({ hotel: '7990', promo: 'LONGER' });
  });
});
