import { blocksJson, headingJson, linkJson, pictureJson, type Stories } from '#src/page/story.ts';

export const stories = {
  Default: {
    properties: {
      label: headingJson('Venues', 'p'),
      title: headingJson('A room for every <em>number</em>'),
      items: blocksJson(
        'venue',
        {
          venueName: 'The Ballroom',
          description: 'No pillars, and a door for a car.',
          link: linkJson('Floor plan', 'https://example.com/plan.pdf'),
          area: 960,
          ceiling: 6.5,
          theatre: 1000,
          classroom: 540,
          uShape: 90,
          banquet: 600,
          cabaret: 420,
          cocktail: 1200,
          ...pictureJson('table'),
        },
        {
          venueName: 'The Library',
          area: 48.5,
          theatre: 30,
          boardroom: 16,
          uShape: 14,
          banquet: 0,
          ...pictureJson('room'),
        },
      ),
    },
  },
  MinimalContent: {
    properties: { items: blocksJson('venue', { venueName: 'The Terrace', cocktail: 80 }) },
  },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
