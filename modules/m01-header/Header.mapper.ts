import { defineMapper } from '#src/cms/content-types.ts';
import { pages } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M01',
  alias: 'header',
  name: 'Header',
  siteWide: true,
  fields: {
    hiddenPages: pages(
      {},
      { description: 'The menu follows the content tree, except for these pages.' },
    ),
  },
});
