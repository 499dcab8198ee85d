import { lines, link, richText, text } from '#src/cms/fields/index.ts';
import { definePageType } from '#src/page/page-type.ts';
import { priceFields, priceSpecification } from '#src/page/price.ts';
import { owner } from '#src/seo/things.ts';

export const pageType = definePageType({
  alias: 'experienceDetailPage',
  name: 'Experience or treatment',
  icon: 'icon-sunny',
  description: 'Something to do or to have, such as a boat trip, a tasting or a spa treatment.',
  parents: ['experiencesListPage'],
  inMenu: false,
  fields: {
    description: richText({ description: 'The experience in a paragraph or two.' }),
    inclusions: lines({ name: 'What is included' }),
    duration: text({ description: 'Such as "50 minutes" or "Half a day".' }),
    schedule: lines({ name: 'When', description: 'Days and times, one on each line.' }),
    place: text({ name: 'Where', description: 'Where it happens, or where guests meet.' }),
    ...priceFields,
    reservationLink: link({
      name: 'Reservation button',
      description: 'To a form, a phone number or another site. Its title is the button’s text.',
    }),
  },
  structuredData({ fields, about, page }) {
    const price = priceSpecification(fields);
    return {
      '@type': 'Service',
      ...about,
      provider: owner(page),
      offers: price && { '@type': 'Offer', priceSpecification: price },
    };
  },
});
