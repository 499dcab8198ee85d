import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import { contactDetails, owner } from '#src/seo/things.ts';

export const pageType = definePageType({
  alias: 'contactPage',
  name: 'Contact page',
  icon: 'icon-phone',
  description: 'The hotel’s address, telephone and email, with any modules.',
  parents: [SITE_ROOT],
  fields: {},
  structuredData: ({ page }) => ({ ...owner(page), ...contactDetails(page) }),
});
