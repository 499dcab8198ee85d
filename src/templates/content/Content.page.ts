import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';

export const pageType = definePageType({
  alias: 'contentPage',
  name: 'Content page',
  icon: 'icon-document',
  description: 'A page made of modules alone. Use it when no other type fits.',
  parents: [SITE_ROOT, 'contentPage'],
  fields: {},
});
