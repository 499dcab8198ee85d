import { storyPicture, type PartStories } from '../page/story.ts';
import { CARD_SIZES } from './card-sizes.ts';

const picture = storyPicture('cliffs');

export const stories = {
  Frames: {
    layout: 'columns',
    examples: ['hero', 'card', 'landscape', 'room', 'featured', 'natural'].map((frame) => ({
      props: { picture, frame, sizes: CARD_SIZES[3] },
    })),
  },
} satisfies PartStories;
