import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  choice,
  defineElement,
  heading,
  link,
  required,
  responsiveImage,
  text,
} from '#src/cms/fields/index.ts';

const card = defineElement({
  alias: 'card',
  name: 'Card',
  icon: 'icon-post-it',
  description: 'A picture, a title, a short text and a link.',
  fields: {
    title: required(heading()),
    description: text({ multiline: true }),
    link: link(),
    image: responsiveImage(),
  },
});

export const mapper = defineMapper({
  id: 'M08',
  alias: 'cardGrid',
  name: 'Card Grid',
  icon: 'icon-grid-3',
  description: 'Cards that you write yourself, in two to four columns.',
  fields: {
    label: heading(),
    title: heading(),
    subtitle: heading(),
    cards: required(blocks(card)),
    columns: choice(['2', '3', '4'], { default: '3', description: 'On a wide screen.' }),
  },
});
