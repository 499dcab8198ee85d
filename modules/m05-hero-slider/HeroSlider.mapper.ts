import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  defineElement,
  heading,
  integer,
  link,
  required,
  text,
  toggle,
} from '#src/cms/fields/index.ts';
import { slidePicture } from './slide-picture.ts';

const words = {
  label: heading(),
  title: heading(),
  caption: text({ multiline: true }),
  cta: link(),
};

const heroSlide = defineElement({
  alias: 'heroSlide',
  name: 'Hero slide',
  fields: { ...words, image: slidePicture(words) },
});

export const mapper = defineMapper({
  id: 'M05',
  alias: 'heroSlider',
  name: 'Hero Slider',
  fields: {
    slides: required(blocks(heroSlide, { max: 8 })),
    autoplay: toggle({ default: true }),
    interval: integer({
      tab: 'Settings',
      min: 2000,
      max: 30000,
      default: 5000,
      description: 'Milliseconds for each slide.',
    }),
  },
});
