import { teaserFields } from '#src/cms/content-types.ts';
import { query } from '#src/cms/fields/index.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import { itemList } from '#src/seo/things.ts';
import { pageType as article } from '../news-detail/NewsDetail.page.ts';

export const pageType = definePageType({
  alias: 'newsListPage',
  name: 'News list',
  icon: 'icon-newspaper',
  description: 'Shows the articles below it, newest first, and gives them a feed.',
  parents: [SITE_ROOT],
  fields: {},
  list: {
    items: query(
      { ...teaserFields, date: article.fields.date },
      { type: article.alias, under: 'this', sort: { date: 'date', order: 'newest' } },
    ),
    perPage: 12,
    feed: (item) => item,
  },
  structuredData: ({ list, page }) => itemList(list, page),
});
