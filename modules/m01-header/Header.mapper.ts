import { defineMapper } from '#src/cms/content-types.ts';
import { pages } from '#src/cms/fields/index.ts';
import { bookingThirdParties } from '../m03-booking-bar/booking-third-parties.ts';

export const mapper = defineMapper({
  id: 'M01',
  alias: 'header',
  name: 'Header',
  icon: 'icon-navigation-horizontal',
  description: 'The logo, menu, languages and Book button at the top of every page.',
  siteWide: true,
  thirdParties: bookingThirdParties,
  fields: {
    hiddenPages: pages(
      {},
      { description: 'The menu follows the content tree, except for these pages.' },
    ),
  },
});
