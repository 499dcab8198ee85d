import { imageUrl } from '#src/cms/media.ts';
import { HOME_PAGE } from '#src/cms/routes.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import { contactDetails, owner } from '#src/seo/things.ts';

export const pageType = definePageType({
  alias: HOME_PAGE,
  name: 'Home page',
  icon: 'icon-home',
  description: 'The first page of a hotel’s site. Each hotel has one.',
  parents: [SITE_ROOT],
  inMenu: false,
  fields: {},
  structuredData: ({ page, about, shareImage }) => ({
    ...owner(page),
    description: about.description,
    image: shareImage,
    logo: page.brand?.logo && new URL(imageUrl(page.brand.logo.desktop), page.url).href,
    ...contactDetails(page),
  }),
});
