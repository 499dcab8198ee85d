import { firstNumber } from '#src/cms/contact-details.ts';
import { lines, link, richText, text } from '#src/cms/fields/index.ts';
import { definePageType } from '#src/page/page-type.ts';
import { containingHotel, postalAddress } from '#src/seo/things.ts';

export const pageType = definePageType({
  alias: 'diningDetailPage',
  name: 'Restaurant or bar',
  parents: ['diningListPage'],
  fields: {
    cuisine: text(),
    description: richText(),
    openingHours: lines(),
    dressCode: text(),
    reservationLink: link(),
  },
  // Opening hours are left out: editors write them as prose, and schema.org wants a code.
  structuredData: ({ fields: { cuisine, reservationLink }, about, page }) => ({
    '@type': 'Restaurant',
    servesCuisine: cuisine,
    acceptsReservations: reservationLink && new URL(reservationLink.href, page.url).href,
    address: postalAddress(page),
    telephone: firstNumber(page.contact.phone),
    ...about,
    containedInPlace: containingHotel(page),
  }),
});
