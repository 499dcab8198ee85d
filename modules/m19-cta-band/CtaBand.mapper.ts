import { defineMapper } from '#src/cms/content-types.ts';
import {
  choice,
  heading,
  link,
  required,
  responsiveImage,
  text,
  toggle,
} from '#src/cms/fields/index.ts';
import { CODE_TYPES } from '#src/stores/product.ts';

export const mapper = defineMapper({
  id: 'M19',
  alias: 'ctaBand',
  name: 'Call to Action Band',
  icon: 'icon-hand-pointer',
  description: 'A few words across the page, with a Book button, a link, or both.',
  fields: {
    label: heading(),
    title: required(heading()),
    description: text({ name: 'Text', multiline: true }),
    cta: link({ name: 'Button', description: 'Stands beside the Book button, or alone.' }),
    image: responsiveImage(),
    showBook: toggle({ name: 'Book button', default: true }),
    code: text({
      tab: 'Settings',
      name: 'Booking code',
      description: 'The Book button takes it to the booking engine.',
    }),
    codeType: choice(CODE_TYPES, { name: 'Kind of code' }),
  },
});
