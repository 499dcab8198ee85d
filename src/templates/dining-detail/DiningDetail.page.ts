import { firstNumber } from '#src/cms/contact-details.ts';
import { file, lines, link, richText, text } from '#src/cms/fields/index.ts';
import { definePageType } from '#src/page/page-type.ts';
import { containingHotel, postalAddress } from '#src/seo/things.ts';

export const pageType = definePageType({
  alias: 'diningDetailPage',
  name: 'Restaurant or bar',
  icon: 'icon-food',
  description: 'One restaurant or bar, with its cuisine and opening hours.',
  parents: ['diningListPage'],
  fields: {
    cuisine: text({ description: 'Such as Madeiran, or Cocktails.' }),
    description: richText(),
    openingHours: lines(),
    dressCode: text(),
    menuPdf: file({
      name: 'Menu (PDF)',
      shared: false,
      description: 'The menu in this language, from the media library.',
    }),
    reservationLink: link({ description: 'Where guests reserve a table.' }),
  },
  // Opening hours are left out: editors write them as prose, and schema.org wants a code.
  structuredData: ({ fields: { cuisine, menuPdf, reservationLink }, about, page }) => ({
    '@type': 'Restaurant',
    servesCuisine: cuisine,
    hasMenu: menuPdf && new URL(menuPdf.href, page.url).href,
    acceptsReservations: reservationLink && new URL(reservationLink.href, page.url).href,
    address: postalAddress(page),
    telephone: firstNumber(page.contact.phone),
    ...about,
    containedInPlace: containingHotel(page),
  }),
});
