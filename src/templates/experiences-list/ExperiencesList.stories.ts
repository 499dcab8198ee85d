import { pageJson, pictureJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: 'Treatments',
    properties: {
      listItems: [
        pageJson('Hot stone massage', '/treatments/hot-stones/', {
          summary: 'Basalt from the beach, warmed through.',
          duration: '75 minutes',
          priceFrom: 89.5,
          priceNote: 'per person',
          ...pictureJson('cliffs'),
        }),
      ],
    },
  },
} satisfies PageStories;
