import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  defineElement,
  heading,
  link,
  picture,
  required,
  requiredUnless,
  text,
} from '#src/cms/fields/index.ts';

const guestQuote = defineElement({
  alias: 'guestQuote',
  name: 'Quote',
  icon: 'icon-chat',
  description: 'What a guest or the press said.',
  fields: {
    quote: required(text({ multiline: true, description: 'The site adds the quotation marks.' })),
    attribution: text({ name: 'Who said it' }),
    detail: text({ description: 'Such as the newspaper, or the month of the stay.' }),
    link: link({ description: 'Where it was published.' }),
  },
});

const award = defineElement({
  alias: 'award',
  name: 'Award',
  icon: 'icon-medal',
  description: 'A prize or a distinction.',
  rowLabel: ['awardName'],
  fields: {
    awardName: required(text({ name: 'Name' })),
    detail: text({ description: 'Who gave it, and in which year.' }),
    link: link({ description: 'The award’s own page.' }),
    badge: picture({ tab: 'Content', description: 'Shown whole. Without one, a wreath is drawn.' }),
  },
});

const awards = blocks(award, { max: 12 });

export const mapper = defineMapper({
  id: 'M18',
  alias: 'quotesAndAwards',
  name: 'Quotes and Awards',
  icon: 'icon-award',
  description: 'What guests and the press say, and the awards that the hotel has won.',
  fields: {
    label: heading(),
    title: heading(),
    quotes: requiredUnless(blocks(guestQuote, { max: 6 }), { awards }),
    awards,
  },
});
