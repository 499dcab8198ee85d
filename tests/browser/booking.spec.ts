import {
  bookedQuery,
  CONTACT,
  expect,
  HOME,
  PHONE,
  ready,
  ROOMS,
  test,
  visit,
  visitBeforeReact,
} from './island-fixtures.ts';

const barOf = (page) => page.locator('[data-module=bookingBar]');
const submit = (form) => form.getByRole('button', { name: 'Check availability' }).click();

test.use({ reducedMotion: 'reduce' });

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the group site books the chosen hotel', async ({ page }) => {
    await page.goto('/en');
    const bar = barOf(page);
    await bar.getByLabel('Hotel').selectOption('Savoy Palace');
    await bar.getByLabel('Arrival').fill('2099-05-01');
    await bar.getByLabel('Departure').fill('2099-05-04');
    await bar.locator('summary').click();
    await bar.getByLabel('Adults').selectOption('3');
    await submit(bar);
    expect(await bookedQuery(page)).toMatchObject({
      chain: '25136',
      hotel: '7990',
      arrive: '2099-05-01',
      depart: '2099-05-04',
      rooms: '1',
      adult: '3',
      child: '0',
    });
  });
});

test('the keyboard books two rooms, and is asked for a missing age', async ({ page }) => {
  await visit(page, HOME);
  const bar = barOf(page);
  await bar.getByLabel('Arrival').focus();
  await page.keyboard.type('05012099');
  await expect(bar.getByLabel('Departure')).toHaveValue('2099-05-02');
  await bar.locator('summary').press('Enter');
  await expect(bar.locator('.booking__rooms')).toBeInViewport({ ratio: 1 });
  const keys = 'Tab 2 Tab Tab Tab 1 Tab 1 Escape';
  for (const key of keys.split(' ')) await page.keyboard.press(key);
  await expect(bar.locator('summary')).toBeFocused();
  await expect(bar.locator('summary')).toContainText('4 guests, 2 rooms');
  for (const key of ['Tab', 'X', 'Enter']) await page.keyboard.press(key);
  await expect(bar.getByLabel('Age of child 1')).toBeFocused();
  for (const key of ['7', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await bookedQuery(page)).toEqual({
    chain: '25136',
    hotel: '7990',
    level: 'hotel',
    locale: 'en-GB',
    arrive: '2099-05-01',
    depart: '2099-05-02',
    rooms: '2',
    adult: '2,1',
    child: '0,1',
    childages: ',7',
    promo: 'X',
  });
});

test('a past arrival or a departure before it is not sent; a search is reported', async ({
  page,
}) => {
  await visit(page, HOME);
  const bar = barOf(page);
  await page.evaluate(() => addEventListener('submit', (event) => event.preventDefault()));
  const searches = () =>
    page.evaluate(() => window.dataLayer?.filter(({ event }) => event === 'booking_search') ?? []);
  await bar.getByLabel('Arrival').fill('2020-05-01');
  await submit(bar);
  await bar.getByLabel('Arrival').fill('2099-05-03');
  await bar.getByLabel('Departure').fill('2099-05-03');
  await submit(bar);
  expect(await searches()).toEqual([]);
  await bar.getByLabel('Departure').fill('2099-05-06');
  await submit(bar);
  expect(await searches()).toMatchObject([{ hotel: 'savoy-palace', depart: '2099-05-06' }]);
});

test('what is entered before React wins over older choices, even half a date', async ({ page }) => {
  await visit(page, '/en');
  const bar = barOf(page);
  await bar.getByLabel('Promo code').fill('OLD');
  const arrive = await visitBeforeReact(page, '/en');
  await bar.getByLabel('Hotel').selectOption({ label: 'Gardens' });
  await bar.getByLabel('Promo code').fill('NEW');
  await bar.locator('summary').click();
  await bar.getByLabel('Adults').selectOption('4');
  await bar.getByLabel('Rooms').selectOption('2');
  await bar.getByLabel('Arrival').fill('2099-05-01');
  await bar.getByLabel('Departure').focus();
  await page.keyboard.type('0509');
  await arrive();
  await page.keyboard.type('2099');
  await expect(bar.getByLabel('Hotel').locator(':checked')).toHaveText('Gardens');
  await submit(bar);
  expect(await bookedQuery(page)).toEqual({
    chain: '25136',
    level: 'chain',
    locale: 'en-GB',
    arrive: '2099-05-01',
    depart: '2099-05-09',
    rooms: '2',
    adult: '4,2',
    child: '0,0',
    promo: 'NEW',
  });
});

test('choices follow the guest to another island, another page and back', async ({ page }) => {
  await visit(page, HOME);
  const dialog = page.getByRole('dialog');
  const open = () => page.getByRole('button', { name: 'Book', exact: true }).click();
  await barOf(page).getByLabel('Arrival').fill('2099-05-01');
  await open();
  await expect(dialog.getByLabel('Arrival')).toHaveValue('2099-05-01');
  await dialog.getByLabel('Adults').selectOption('1');
  await expect(barOf(page).locator('summary')).toContainText('1 guest, 1 room');
  await visit(page, CONTACT);
  await open();
  await expect(dialog.getByLabel('Adults')).toHaveValue('1');
  await dialog.getByLabel('Arrival').fill('2099-06-01');
  await page.goBack();
  await ready(page);
  await expect(barOf(page).getByLabel('Arrival')).toHaveValue('2099-06-01');
});

for (const [timezoneId, today, tomorrow, shown] of [
  ['Pacific/Kiritimati', '2027-03-29', '2027-03-30', /29\s?–\s?30 Mar/],
  ['Pacific/Pago_Pago', '2027-03-27', '2027-03-28', /27\s?–\s?28 Mar/],
] as const) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId, viewport: PHONE });

    test('the sticky bar offers the guest’s own today, and sends it unshifted', async ({
      page,
    }) => {
      await page.clock.setFixedTime('2027-03-28T10:30:00Z');
      await visit(page, ROOMS);
      await expect(barOf(page).getByText(shown)).toBeInViewport();
      await barOf(page).getByRole('button', { name: 'Choose dates' }).click();
      await expect(page.getByRole('dialog').getByLabel('Arrival')).toHaveAttribute('min', today);
      await submit(page.getByRole('dialog'));
      expect(await bookedQuery(page)).toMatchObject({ arrive: today, depart: tomorrow });
    });
  });
}
