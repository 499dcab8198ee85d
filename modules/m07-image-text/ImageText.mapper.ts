import { defineMapper } from '#src/cms/content-types.ts';
import {
  choice,
  heading,
  link,
  required,
  responsiveImage,
  richText,
} from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M07',
  alias: 'imageText',
  name: 'Image + Text',
  icon: 'icon-layout-panel-left',
  description: 'A picture beside a title, a text and a button.',
  fields: {
    label: heading(),
    title: required(heading()),
    body: richText({ name: 'Text' }),
    cta: link({ name: 'Button' }),
    image: responsiveImage(),
    imagePosition: choice(['left', 'right'], { name: 'Side of the picture' }),
  },
});
