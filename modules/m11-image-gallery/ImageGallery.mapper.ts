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
  icon: 'icon-picture',
  description: 'One picture, with a caption.',
  fields: { caption: text(), image: required(responsiveImage()) },
});

export const mapper = defineMapper({
  id: 'M11',
  alias: 'imageGallery',
  name: 'Image Gallery',
  icon: 'icon-pictures',
  description: 'A set of pictures that open at full size.',
  fields: { label: heading(), title: heading(), images: required(blocks(galleryImage)) },
});
