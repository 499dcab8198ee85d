import { pictureJson, richTextJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: 'Stay longer',
    properties: {
      summary: 'Four nights for the price of three.',
      ...pictureJson('pool'),
      description: richTextJson('<p>The fourth night is ours, and so is breakfast.</p>'),
      inclusions: 'Breakfast each day\nA late check-out',
      priceFrom: 240,
      priceNote: 'per room, per night',
      bookUntil: '2027-05-31',
      stayFrom: '2027-03-01',
      stayUntil: '2027-06-30',
      minNights: 4,
      code: 'LONGER',
      terms: richTextJson('<p>Subject to availability.</p>'),
    },
  },
} satisfies PageStories;
