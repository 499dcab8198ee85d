import { choice, date, integer, lines, richText, text } from '#src/cms/fields/index.ts';
import { definePageType } from '#src/page/page-type.ts';
import { priceFields, priceSpecification } from '#src/page/price.ts';
import { owner } from '#src/seo/things.ts';
import { CODE_TYPES } from '#src/stores/product.ts';
import { reviewOffer } from './review-offer.ts';

export const pageType = definePageType({
  alias: 'offerDetailPage',
  name: 'Offer',
  icon: 'icon-tag',
  description: 'A special offer, with its dates and code. Schedule its unpublishing to end it.',
  parents: ['offersListPage'],
  inMenu: false,
  fields: {
    description: richText({ description: 'The offer in a paragraph or two.' }),
    inclusions: lines({ name: 'What is included' }),
    ...priceFields,
    bookFrom: date({ description: 'The first day on which guests can book it.' }),
    bookUntil: date({
      description:
        'The last day on which guests can book it. The page stays on the site until it is unpublished: schedule that for the day after.',
    }),
    stayFrom: date({ name: 'First night', description: 'The calendar offers no earlier night.' }),
    stayUntil: date({ name: 'Last night', description: 'The calendar offers no later night.' }),
    minNights: integer({
      name: 'Minimum nights',
      min: 1,
      max: 90,
      description: 'Leave it empty for a stay of any length.',
    }),
    code: text({
      shared: true,
      description: 'As it is set up in the booking engine. The Book button carries it.',
    }),
    codeType: choice(CODE_TYPES, {
      tab: 'Content',
      name: 'Kind of code',
      description: 'The booking engine has a box for each. A promo code if left empty.',
      labels: { promo: 'Promo code', rate: 'Rate code', coupon: 'Coupon', group: 'Group code' },
    }),
    terms: richText({ name: 'Terms and conditions', description: 'Shown in smaller type.' }),
  },
  review: reviewOffer,
  structuredData: ({ fields, about, page }) => ({
    '@type': 'Offer',
    ...about,
    businessFunction: 'http://purl.org/goodrelations/v1#LeaseOut',
    offeredBy: owner(page),
    priceSpecification: priceSpecification(fields),
    validFrom: fields.bookFrom,
    validThrough: fields.bookUntil,
    availabilityStarts: fields.stayFrom,
    availabilityEnds: fields.stayUntil,
    eligibleDuration: fields.minNights && {
      '@type': 'QuantitativeValue',
      minValue: fields.minNights,
      unitCode: 'DAY',
    },
  }),
});
