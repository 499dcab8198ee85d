import { defineMapper, teaserFields } from '#src/cms/content-types.ts';
import { heading, pages, required } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M09',
  alias: 'featuredCards',
  name: 'Featured Cards',
  icon: 'icon-star',
  description: 'Cards for pages that you pick, which follow those pages as they change.',
  fields: {
    label: heading(),
    title: heading(),
    pages: required(
      pages(teaserFields, {
        max: 8,
        description: 'Each card shows its page’s name, summary and picture.',
      }),
    ),
  },
});
