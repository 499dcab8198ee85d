import { teaserFields } from '../cms/content-types.ts';
import type { Values } from '../cms/fields/field.ts';
import { modules, picture, text, toggle } from '../cms/fields/index.ts';

export const metaFields = {
  metaTitle: text({
    tab: 'Settings',
    name: 'Title in search engines',
    description: 'Also on the browser’s tab. About 60 characters fit.',
  }),
  metaDescription: text({
    tab: 'Settings',
    multiline: true,
    name: 'Description in search engines',
    description: 'About 160 characters fit.',
  }),
};

/** `MENU_PROPERTIES` asks for these. */
export const menuFields = {
  umbracoNaviHide: toggle({
    name: 'Hide from menu',
    description:
      'The page still opens, and search still finds it. Pages under it leave the menu too.',
  }),
  menuTitle: text({
    tab: 'Settings',
    description: 'A shorter name for the menu. Left empty, the page’s name is used.',
  }),
};

/** What every page has, after its type's own fields. */
export const pageFields = {
  ...teaserFields,
  modules: modules(),
  ...menuFields,
  // Umbraco itself makes the route from it.
  umbracoUrlName: text({
    tab: 'Settings',
    name: 'Name in the address',
    description:
      'The last part of the address, such as spa. Left empty, it follows the page’s name.',
  }),
  ...metaFields,
  ogTitle: text({
    tab: 'Settings',
    name: 'Title when shared',
    description: 'On social networks and in messages. Left empty, the title above is used.',
  }),
  ogDescription: text({
    tab: 'Settings',
    multiline: true,
    name: 'Description when shared',
    description: 'Left empty, the description above is used.',
  }),
  ogImage: picture({
    tab: 'Settings',
    name: 'Picture when shared',
    description: 'A JPEG or PNG of about 1200 × 630 px. Left empty, the page’s picture is used.',
  }),
  canonicalUrl: text({
    tab: 'Settings',
    name: 'Canonical address',
    description: 'Only where another address is the original.',
  }),
  noindex: toggle({
    name: 'Hide from search',
    shared: false,
    description: 'Keeps the page out of search engines, the sitemap and site search.',
  }),
  oneLanguage: toggle({
    name: 'One language only',
    description: 'The page is meant for one language alone, so nobody is asked to translate it.',
  }),
};

export type PageFields = Values<typeof pageFields>;
