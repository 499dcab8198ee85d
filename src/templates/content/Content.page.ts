import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';

export const pageType = definePageType({
  alias: 'contentPage',
  name: 'Content page',
  parents: [SITE_ROOT, 'contentPage'],
  fields: {},
});
