import { teaserFields } from '../cms/content-types.ts';
import type { Values } from '../cms/fields/field.ts';
import { modules, text, toggle } from '../cms/fields/index.ts';

export const metaFields = {
  metaTitle: text({ tab: 'Settings' }),
  metaDescription: text({ tab: 'Settings', multiline: true }),
};

/** What every page has, after its type's own fields. */
export const pageFields = {
  ...teaserFields,
  modules: modules(),
  ...metaFields,
  canonicalUrl: text({
    tab: 'Settings',
    description: 'Only where another address is the original.',
  }),
  noindex: toggle({
    description: 'Keeps the page out of search engines, the sitemap and site search.',
  }),
  oneLanguage: toggle({
    description: 'The page is meant for this language alone, so nobody is asked to translate it.',
  }),
};

export type PageFields = Values<typeof pageFields>;
