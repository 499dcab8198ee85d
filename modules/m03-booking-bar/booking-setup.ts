import { translationsOf } from '#src/i18n/labels.ts';
import type { Translations } from '#src/i18n/translate.ts';
import type { PageContext } from '#src/page/context.ts';
import type { Booking } from '#src/sites/site.ts';
import { labels, type BookingLabel } from './BookingBar.labels.ts';

/** All that a booking form is given. It is written into the page, so it is kept small. */
export interface BookingSetup {
  site: string;
  engine: Booking;
  /** Only on the group's site. */
  hotels?: { key: string; name: string; id?: number }[];
  translations: Translations<BookingLabel>;
}

export function bookingSetupOf(page: PageContext): BookingSetup {
  const { key, booking, group } = page.site;
  const setup = { site: key, engine: booking, translations: translationsOf(labels, page) };
  if (!group) return setup;
  const hotels = page.hotels
    .filter(({ site }) => !site.group)
    .map(({ site }) => ({ key: site.key, name: site.name, id: site.booking.hotel }));
  return { ...setup, hotels };
}
