import { teaserFields } from '#src/cms/content-types.ts';
import { query } from '#src/cms/fields/index.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import { priceFields } from '#src/page/price.ts';
import { itemList } from '#src/seo/things.ts';
import { pageType as experience } from '../experience-detail/ExperienceDetail.page.ts';

export const pageType = definePageType({
  alias: 'experiencesListPage',
  name: 'Experiences list',
  icon: 'icon-map-alt',
  description: 'Shows the experiences or spa treatments below it. A hotel may have several.',
  parents: [SITE_ROOT, 'contentPage'],
  fields: {},
  list: {
    items: query(
      { ...teaserFields, ...priceFields, duration: experience.fields.duration },
      { type: experience.alias, under: 'this' },
    ),
    perPage: 12,
  },
  structuredData: ({ list, page }) => itemList(list, page),
});
