import { storyPicture, type PartStories } from '../page/story.ts';
import { CARD_SIZES } from './card-sizes.ts';

const words = {
  title: { tag: 'h2', text: 'Ocean Suite' },
  text: 'Three rooms, all facing the sea.',
  sizes: CARD_SIZES[3],
};
const link = { href: 'https://example.com/suite', label: 'See details', newTab: false };

export const stories = {
  Variants: {
    layout: 'columns',
    examples: [
      { props: { ...words, link, eyebrow: '72 m²', picture: storyPicture('room') } },
      { props: { ...words, picture: storyPicture('sea') } },
      { props: { ...words, link } },
    ],
  },
} satisfies PartStories;
