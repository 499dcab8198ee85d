import { defineMapper } from '#src/cms/content-types.ts';
import { choice, heading, toggle } from '#src/cms/fields/index.ts';
import { bookingThirdParties } from './booking-third-parties.ts';

export const mapper = defineMapper({
  id: 'M03',
  alias: 'bookingBar',
  name: 'Booking Bar',
  thirdParties: bookingThirdParties,
  fields: {
    title: heading(),
    variant: choice(['inline', 'overlay', 'sticky']),
    showPromoCode: toggle({ default: true }),
  },
});
