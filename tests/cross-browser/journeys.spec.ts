import { ANSWERS, asOperator } from '../guest-forms.ts';
import { expect, test } from './fixtures.ts';

const HOME = '/savoypalacehotel/en';
const DESKTOP = { width: 1440, height: 900 };
/** WebKitGTK's window stops shrinking at about 450 px, which still has the phone's layout. */
const PHONE = { width: 375, height: 740 };

async function visitAndReject(guest, path, size) {
  await guest.visit(path, size);
  await guest.click('.consent button', 'Reject');
}

/** Sends the form to this host in place of the engine's, and gives what the engine would get. */
async function submitBooking(guest, form: string) {
  const engine = await guest.driver.evaluate((css) => {
    const element = document.querySelector(css);
    const { action } = element;
    element.action = '/robots.txt';
    return action;
  }, form);
  expect(new URL(engine).host).toBe('be.synxis.com');
  await guest.click(`${form} [type=submit]`);
  await guest.expect(() => location.pathname).toBe('/robots.txt');
  return Object.fromEntries(
    new URLSearchParams(await guest.driver.evaluate(() => location.search)),
  );
}

test('consent: a choice is kept, and can be changed', async ({ guest }) => {
  await guest.visit(HOME, PHONE);
  await guest.screenshot('banner');
  await guest.click('.consent button', 'Choose');
  await guest.click('.consent label', 'Statistics');
  await guest.click('.consent button', 'Save choice');
  await guest.sees('.consent').toBe('');
  await guest.visit(`${HOME}/contact`, PHONE);
  await guest.sees('.consent').toBe('');
  await guest.click('button', 'Cookie settings');
  await guest.sees('.consent label:has(:checked:enabled)').toMatch(/^Statistics[^|]*$/);
});

test('menu: the drawer leads to a page, and then to its translation', async ({ guest }) => {
  await visitAndReject(guest, HOME, PHONE);
  await guest.click('.header__burger');
  await guest.click('dialog:modal summary', 'More in Dining');
  await guest.screenshot('drawer');
  await guest.click('dialog:modal a', 'Meridiano');
  await guest.arrives(`${HOME}/dining/meridiano`);
  await guest.click('a[hreflang^=pt]');
  await guest.arrives('/savoypalacehotel/pt/restaurantes/meridiano');
  await guest.screenshot('restaurant');
  await guest
    .expect(() => document.documentElement.scrollWidth - innerWidth)
    .toBeLessThanOrEqual(0);
});

test('menu: a submenu opens, and Escape closes it', async ({ guest }) => {
  await visitAndReject(guest, HOME, DESKTOP);
  await guest.click('header nav summary', 'More in Dining');
  await guest.sees('header nav details a').toContain('Meridiano');
  await guest.screenshot('submenu');
  await guest.driver.press('Escape');
  await guest.sees('header nav details a').toBe('');
});

test('slider: arrows and dots turn it, and it comes to rest on a slide', async ({ guest }) => {
  const slide = () =>
    guest.expect(() => {
      const { scrollLeft, clientWidth } = document.querySelector('.hero-slider__track');
      return scrollLeft / clientWidth + 1;
    });
  await visitAndReject(guest, HOME, DESKTOP);
  await guest.click('.hero-slider__pause');
  await guest.click('.hero-slider a', 'Slide 3 of 3');
  await slide().toBeCloseTo(3);
  await guest.click('.hero-slider button', 'Next slide');
  await slide().toBeCloseTo(1);
  await guest.click('.hero-slider button', 'Next slide');
  await slide().toBeCloseTo(2);
  await guest.sees('.hero-slider [aria-live=polite]').toBe('Slide 2 of 3');
  await guest.screenshot('slider');
});

test('booking: the calendar, two rooms and a campaign reach the engine', async ({ guest }) => {
  const bar = '[data-module=bookingBar]';
  await visitAndReject(guest, `${HOME}?promo=MAIL&arrive=2099-05-04&rooms=2&adult=2,1`, DESKTOP);
  await guest.click(`${bar} .booking__day`, 'Arrival');
  await guest.click('td button', '12 May');
  await guest.click('td button', '16 May');
  await guest.sees('.calendar [role=status] strong').toBe('4 nights');
  await guest.screenshot('calendar');
  await guest.click('.calendar button', 'Done');
  await guest.sees('.calendar').toBe('');
  await guest.screenshot('bar');
  expect(await submitBooking(guest, `${bar} form`)).toEqual({
    chain: '25136',
    hotel: '7990',
    level: 'hotel',
    locale: 'en-GB',
    arrive: '2099-05-12',
    depart: '2099-05-16',
    rooms: '2',
    adult: '2,1',
    child: '0,0',
    promo: 'MAIL',
  });
});

test('booking: on a phone, a room’s button opens the dialog and its calendar', async ({
  guest,
}) => {
  await visitAndReject(guest, `${HOME}/rooms/ocean-suite?arrive=2099-05-04`, PHONE);
  await guest.click('a', 'Book this room');
  await guest.sees('dialog:modal .booking__product').toContain('Ocean Suite');
  await guest.screenshot('dialog');
  await guest.click('dialog:modal .booking__day', 'Departure');
  await guest.click('td button', '9 May');
  await guest.sees('.calendar [role=status] strong').toBe('5 nights');
  await guest.screenshot('calendar');
  await guest.driver.press('Escape');
  await guest.sees('.calendar').toBe('');
  await guest.fill('dialog:modal [name=promo]', 'SUN');
  expect(await submitBooking(guest, 'dialog:modal form')).toMatchObject({
    arrive: '2099-05-04',
    depart: '2099-05-09',
    promo: 'SUN',
    room: 'OCE-SUI',
  });
});

test('gallery: a picture opens, the keys turn it, and Escape closes it', async ({ guest }) => {
  await visitAndReject(guest, `${HOME}/rooms/ocean-suite`, DESKTOP);
  await guest.screenshot('room');
  await guest.click('[data-module=imageGallery] a', 'Enlarge picture 2');
  await guest.sees('.lightbox [aria-live]').toContain('2 of 3');
  await guest.driver.press('ArrowRight');
  await guest.sees('.lightbox [aria-live]').toContain('3 of 3');
  await guest
    .expect(() => {
      const { scrollLeft, clientWidth } = document.querySelector('.lightbox__track');
      return scrollLeft / clientWidth;
    })
    .toBeCloseTo(2);
  await guest.screenshot('lightbox');
  await guest.driver.press('Escape');
  await guest.sees('.lightbox').toBe('');
});

test('form: a mistake is shown, and the mended enquiry is stored', async ({ guest, stack }) => {
  await visitAndReject(guest, `${HOME}/contact`, PHONE);
  await guest.fill('.form [name=name]', 'Ana Sousa');
  await guest.click('.form [type=submit]');
  await guest.sees('.form .field__error').toContain('Fill in this field.');
  await guest.screenshot('errors');
  await guest.fill('.form [name=email]', ANSWERS.email);
  await guest.fill('.form [name=message]', ANSWERS.message);
  await guest.click('.form [type=checkbox]');
  await guest.click('.form [type=submit]');
  await guest.sees('.form__thanks').toContain('We have your message');
  const stored = await (await asOperator(stack, '.csv')).text();
  for (const words of ['Ana Sousa', ANSWERS.email, ANSWERS.message])
    expect(stored).toContain(words);
});
