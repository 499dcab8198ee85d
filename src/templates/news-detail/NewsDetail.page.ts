import { date, required, richText } from '#src/cms/fields/index.ts';
import { definePageType } from '#src/page/page-type.ts';
import { owner } from '#src/seo/things.ts';

export const pageType = definePageType({
  alias: 'newsDetailPage',
  name: 'News article',
  icon: 'icon-article',
  description: 'One dated piece of news. It appears in its list and feed, and not in the menu.',
  parents: ['newsListPage'],
  inMenu: false,
  fields: {
    date: required(
      date({
        description:
          'Shown on the article, and sets its place in the list. A later date does not hold it back: schedule its publishing for that.',
      }),
    ),
    body: richText({ name: 'Article', description: 'Its text. The summary stands above it.' }),
  },
  structuredData: ({ fields, about, page }) => ({
    '@type': 'NewsArticle',
    ...about,
    headline: about.name,
    datePublished: fields.date,
    inLanguage: page.locale.culture,
    author: owner(page),
    publisher: owner(page),
  }),
});
