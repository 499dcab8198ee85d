import { defineMapper, teaserFields } from '#src/cms/content-types.ts';
import {
  choice,
  date,
  heading,
  integer,
  link,
  query,
  required,
  text,
  toggle,
} from '#src/cms/fields/index.ts';
import type { PageQuery } from '#src/cms/fields/query.ts';
import { priceFields } from '#src/page/price.ts';
import { problems } from './Listing.problems.ts';

const KINDS = {
  rooms: { type: 'roomDetailPage' },
  restaurants: { type: 'diningDetailPage' },
  offers: { type: 'offerDetailPage', sort: { order: 'newest' } },
  news: { type: 'newsDetailPage', sort: { date: 'date', order: 'newest' } },
  experiences: { type: 'experienceDetailPage' },
} satisfies Record<string, PageQuery>;

/** Each kind has some of these. */
const cardFields = { ...teaserFields, ...priceFields, date: date(), roomCode: text() };

const settings = {
  kind: choice(['rooms', 'restaurants', 'offers', 'news', 'experiences'], {
    tab: 'Content',
    name: 'Pages to list',
    description: 'Offers and news come newest first. The others follow the content tree.',
  }),
  count: integer({
    min: 1,
    max: 12,
    default: 3,
    name: 'How many',
    description: '3 if left empty.',
  }),
  allHotels: toggle({ tab: 'Content', description: 'Lists those of every hotel.' }),
};

export const mapper = defineMapper({
  id: 'M10',
  alias: 'listing',
  name: 'Listing',
  icon: 'icon-thumbnail-list',
  description: 'Cards for the pages of one kind, which the site finds by itself.',
  fields: {
    label: heading(),
    title: heading(),
    ...settings,
    pages: required(
      query(cardFields, settings, ({ kind, count, allHotels }) => ({
        ...KINDS[kind],
        hotels: allHotels ? 'all' : 'this',
        limit: count,
      })),
      problems.empty(),
    ),
    link: link({ description: 'Below the cards, such as to the whole list.' }),
  },
});
