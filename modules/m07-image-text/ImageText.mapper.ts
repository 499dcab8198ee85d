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
  fields: {
    label: heading(),
    title: required(heading()),
    body: richText(),
    cta: link(),
    image: responsiveImage(),
    imagePosition: choice(['left', 'right']),
  },
});
