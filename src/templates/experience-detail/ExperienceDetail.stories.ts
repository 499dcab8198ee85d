import { linkJson, pictureJson, richTextJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: 'Hot stone massage',
    properties: {
      summary: 'Basalt from the beach, warmed through.',
      ...pictureJson('cliffs'),
      description: richTextJson('<p>For the day after a long walk.</p>'),
      inclusions: 'An hour in the steam room\nLemon verbena tea',
      duration: '75 minutes',
      schedule: 'Every day, 10am to 7pm',
      place: 'The spa',
      priceFrom: 89.5,
      priceNote: 'per person',
      reservationLink: linkJson('Ask for a time', 'https://example.com/spa'),
    },
  },
} satisfies PageStories;
