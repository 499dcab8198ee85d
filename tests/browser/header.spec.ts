import {
  bookedQuery,
  CONTACT,
  expect,
  HOME,
  PHONE,
  test,
  visit,
  visitBeforeReact,
} from './island-fixtures.ts';

const book = (page) => page.getByRole('button', { name: 'Book', exact: true });
const booking = (page) => page.getByRole('dialog', { name: 'Book your stay' });

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false, viewport: PHONE, reducedMotion: 'reduce' });

  test('a guest uses the menu, switches language and books', async ({ page }) => {
    await page.goto(HOME);
    await page.getByRole('button', { name: 'Menu' }).click();
    const drawer = page.getByRole('dialog', { name: 'Menu' });
    await drawer.locator('summary', { hasText: 'More in Dining' }).click();
    await drawer.getByRole('link', { name: 'Meridiano' }).click();
    await page.getByRole('link', { name: 'Português' }).first().click();
    await expect(page).toHaveURL('/savoypalacehotel/pt/restaurantes/meridiano');
    await page.getByRole('button', { name: 'Reservar', exact: true }).click();
    await page.getByRole('dialog').getByLabel('Chegada').fill('2099-05-01');
    await page.getByRole('dialog').getByRole('button', { name: 'Ver disponibilidade' }).click();
    expect(await bookedQuery(page)).toMatchObject({
      hotel: '7990',
      arrive: '2099-05-01',
      locale: 'pt-PT',
    });
  });
});

test('the keyboard opens a submenu, and Escape or leaving closes it', async ({ page }) => {
  await visit(page, HOME);
  const menu = page.getByRole('navigation', { name: 'Main' });
  const child = menu.getByRole('link', { name: 'Meridiano' });
  await menu.getByRole('link', { name: 'Dining' }).focus();
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  await expect(child).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(child).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(child).toBeVisible();
  await menu.getByRole('link', { name: 'Spa' }).focus();
  await expect(child).toBeHidden();
});

test('the booking dialog holds the focus and gives it back', async ({ page }) => {
  await visit(page, CONTACT);
  await book(page).press('Enter');
  await expect(booking(page).getByRole('button', { name: 'Close' })).toBeFocused();
  await expect(page.locator('.header__book')).toHaveAttribute('aria-expanded', 'true');
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus:not(dialog, dialog *)').count()).toBe(0);
  }
  await booking(page).getByLabel('Promo code').press('Escape');
  await expect(book(page)).toBeFocused();
  await expect(book(page)).toHaveAttribute('aria-expanded', 'false');
  await book(page).click();
  await expect(booking(page)).toBeVisible();
  await page.mouse.click(100, 400);
  await expect(booking(page)).toBeHidden();
});

test('the menu is drawn before it is modal, and slides in only once', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.setViewportSize(PHONE);
  await visit(page, HOME);
  const seen = await page.evaluate(async () => {
    const dialog = document.querySelector('#menu-dialog');
    const frame = () => new Promise(requestAnimationFrame);
    let slides = 0;
    dialog.addEventListener('animationstart', () => slides++);
    document.querySelector('.header__burger').click();
    while (!dialog.checkVisibility()) await frame();
    const first = { modal: dialog.matches(':modal'), height: dialog.offsetHeight };
    while (!dialog.matches(':modal')) await frame();
    await Promise.all(dialog.getAnimations().map(({ finished }) => finished));
    return { ...first, slides };
  });
  expect(seen).toEqual({ modal: false, height: PHONE.height, slides: 1 });
  await expect(page.getByRole('dialog', { name: 'Menu' }).locator(':focus')).toHaveCount(1);
});

test('Escape closes a dialog that is drawn and not yet modal', async ({ page }) => {
  await visit(page, CONTACT);
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await book(page).click();
  await expect(page.locator('#booking-dialog:not(:modal)')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('#booking-dialog')).toBeHidden();
  await expect(book(page)).toHaveAttribute('aria-expanded', 'false');
});

test('a dialog that is opened again before its close event stays open', async ({ page }) => {
  await visit(page, CONTACT);
  await book(page).click();
  await booking(page).evaluate((dialog) => {
    dialog.close();
    document.querySelector('.header__book').click();
    return new Promise((heard) => dialog.addEventListener('close', () => heard(undefined)));
  });
  await expect(page.locator('#booking-dialog:modal')).toBeVisible();
});

for (const browser of ['with', 'without']) {
  test(`a dialog opened before React stays open, in a browser ${browser} commandfor`, async ({
    page,
  }) => {
    const arrive = await visitBeforeReact(page, CONTACT);
    if (browser === 'without')
      await book(page).evaluate((button) => button.removeAttribute('commandfor'));
    await book(page).click();
    await booking(page).getByLabel('Promo code').fill('EARLY');
    await arrive();
    await expect(page.locator('dialog:modal').getByLabel('Promo code')).toHaveValue('EARLY');
    await expect(booking(page).getByLabel('Promo code')).toBeFocused();
    await booking(page).getByRole('button', { name: 'Close' }).click();
    await expect(booking(page)).toBeHidden();
  });
}

test('on scrolling the bar stays in view, and focusing it leaves the page still', async ({
  page,
}) => {
  await visit(page, HOME);
  const hotels = page.locator('summary', { hasText: 'Our hotels' });
  await page.evaluate(() => scrollTo(0, 1200));
  await expect(page.getByRole('banner')).toHaveClass(/header--scrolled/);
  await expect(hotels).not.toBeInViewport({ ratio: 0.1 });
  await book(page).focus();
  await expect(book(page)).toBeInViewport({ ratio: 1 });
  await hotels.press('Enter');
  await expect(hotels).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => scrollY)).toBe(1200);
  await page.getByRole('banner').getByRole('link', { name: 'Gardens' }).click();
  await expect(page).toHaveURL('/gardenshotel/en');
});
