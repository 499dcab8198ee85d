import { headingJson, linkJson, pictureJson, type Stories } from '#src/page/story.ts';

const title = headingJson('The sea is <em>waiting</em>');

export const stories = {
  Default: {
    properties: {
      label: headingJson('Book direct', 'p'),
      title,
      description: 'Breakfast is on us when you book here.',
      cta: linkJson('See the rooms', 'https://example.com/rooms'),
      code: 'SEA',
      codeType: 'rate',
      ...pictureJson('sea'),
    },
  },
  MinimalContent: { properties: { title } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
