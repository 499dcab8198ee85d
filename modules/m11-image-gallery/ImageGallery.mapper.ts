import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  defineElement,
  heading,
  required,
  responsiveImage,
  text,
} from '#src/cms/fields/index.ts';

const galleryImage = defineElement({
  alias: 'galleryImage',
  name: 'Gallery picture',
  fields: { caption: text(), image: required(responsiveImage()) },
});

export const mapper = defineMapper({
  id: 'M11',
  alias: 'imageGallery',
  name: 'Image Gallery',
  fields: { label: heading(), title: heading(), images: required(blocks(galleryImage)) },
});
