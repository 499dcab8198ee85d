import { defineMapper } from '#src/cms/content-types.ts';
import { choice, heading, toggle } from '#src/cms/fields/index.ts';
import { bookingThirdParties } from './booking-third-parties.ts';

export const mapper = defineMapper({
  id: 'M03',
  alias: 'bookingBar',
  name: 'Booking Bar',
  icon: 'icon-calendar-alt',
  description: 'Dates and guests, which lead to the booking engine.',
  thirdParties: bookingThirdParties,
  fields: {
    title: heading(),
    variant: choice(['inline', 'overlay', 'sticky'], {
      name: 'Position',
      labels: {
        inline: 'in the page',
        overlay: 'over the foot of the hero above it',
        sticky: 'stays in view as the page scrolls',
      },
    }),
    showPromoCode: toggle({ default: true, name: 'Ask for a promo code' }),
  },
});
