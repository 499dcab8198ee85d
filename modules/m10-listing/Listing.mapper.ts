import { defineMapper, teaserFields } from '#src/cms/content-types.ts';
import { choice, heading, integer, link, query, required, toggle } from '#src/cms/fields/index.ts';
import type { PageQuery } from '#src/cms/fields/query.ts';
import { problems } from './Listing.problems.ts';

const KINDS = {
  rooms: { type: 'roomDetailPage' },
  restaurants: { type: 'diningDetailPage' },
} satisfies Record<string, PageQuery>;

const settings = {
  kind: choice(['rooms', 'restaurants'], { tab: 'Content', name: 'Pages to list' }),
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
      query(teaserFields, settings, ({ kind, count, allHotels }) => ({
        ...KINDS[kind],
        hotels: allHotels ? 'all' : 'this',
        limit: count,
      })),
      problems.empty(),
    ),
    link: link({ description: 'Below the cards, such as to the whole list.' }),
  },
});
