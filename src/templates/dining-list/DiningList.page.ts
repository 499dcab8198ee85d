import { teaserFields } from '#src/cms/content-types.ts';
import { query } from '#src/cms/fields/index.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import { pageType as venue } from '../dining-detail/DiningDetail.page.ts';

const { cuisine, openingHours } = venue.fields;

export const pageType = definePageType({
  alias: 'diningListPage',
  name: 'Dining list',
  icon: 'icon-wine-glass',
  description: 'Lists the restaurants and bars that stand under it.',
  parents: [SITE_ROOT],
  fields: {},
  list: {
    items: query({ ...teaserFields, cuisine, openingHours }, { type: venue.alias, under: 'this' }),
  },
});
