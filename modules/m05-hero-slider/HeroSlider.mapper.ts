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
import { backgroundLoop } from '#src/video/fields.ts';
import { slidePicture } from './slide-picture.ts';

const words = {
  label: heading(),
  title: heading(),
  caption: text({ multiline: true, description: 'A sentence under the title.' }),
  cta: link({ name: 'Button' }),
};

const heroSlide = defineElement({
  alias: 'heroSlide',
  name: 'Hero slide',
  icon: 'icon-picture',
  description: 'One picture, with a title and a button.',
  fields: { ...words, image: slidePicture(words), loop: backgroundLoop() },
});

export const mapper = defineMapper({
  id: 'M05',
  alias: 'heroSlider',
  name: 'Hero Slider',
  icon: 'icon-slideshow',
  description: 'Full-width pictures that take turns, each with its own words, to open a page.',
  fields: {
    slides: required(blocks(heroSlide, { max: 8, description: 'Up to eight.' })),
    autoplay: toggle({ default: true, name: 'Play by itself' }),
    interval: integer({
      tab: 'Settings',
      name: 'Time for each slide',
      min: 2000,
      max: 30000,
      default: 5000,
      description: 'In milliseconds. Left empty, it is 5000, which is five seconds.',
    }),
  },
});
