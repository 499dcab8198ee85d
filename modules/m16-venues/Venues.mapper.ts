import { defineMapper } from '#src/cms/content-types.ts';
import type { Field } from '#src/cms/fields/field.ts';
import {
  blocks,
  decimal,
  defineElement,
  heading,
  integer,
  link,
  required,
  responsiveImage,
  text,
} from '#src/cms/fields/index.ts';

const guests = (name: string, setting: string): Field<number | undefined> =>
  integer({
    name,
    min: 1,
    max: 100_000,
    description: `Guests ${setting}. Leave blank if the room is not set this way.`,
  });

const venue = defineElement({
  alias: 'venue',
  name: 'Venue',
  icon: 'icon-presentation',
  description: 'One room or terrace, and how many guests it takes in each layout.',
  rowLabel: ['venueName'],
  fields: {
    venueName: required(text({ name: 'Name' })),
    description: text({ multiline: true }),
    link: link({ description: 'Such as its floor plan, or its own page.' }),
    area: decimal({ name: 'Area (m²)', min: 1, max: 100_000, places: 1 }),
    ceiling: decimal({ name: 'Height (m)', min: 1, max: 100 }),
    theatre: guests('Theatre', 'on rows of chairs'),
    classroom: guests('Classroom', 'at rows of tables'),
    boardroom: guests('Boardroom', 'around one table'),
    uShape: guests('U-shape', 'along three sides'),
    banquet: guests('Banquet', 'at round tables'),
    cabaret: guests('Cabaret', 'at round tables, all facing the front'),
    cocktail: guests('Cocktail', 'standing'),
    image: responsiveImage(),
  },
});

export const mapper = defineMapper({
  id: 'M16',
  alias: 'venues',
  name: 'Venues',
  icon: 'icon-meeting',
  description:
    'Rooms for meetings and celebrations, compared by size and by guests in each layout.',
  fields: {
    label: heading(),
    title: heading(),
    subtitle: heading(),
    items: required(blocks(venue, { name: 'Venues', max: 30 })),
  },
});
