import { defineMapper } from '#src/cms/content-types.ts';
import { choice, heading, toggle } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M03',
  alias: 'bookingBar',
  name: 'Booking Bar',
  fields: {
    title: heading(),
    variant: choice(['inline', 'overlay', 'sticky']),
    showPromoCode: toggle({ default: true }),
  },
});
