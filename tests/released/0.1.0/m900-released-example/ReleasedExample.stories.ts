import { headingJson, linkJson, pictureJson, type Stories } from '../../src/page/story.ts';

export const stories = {
  Default: {
    properties: {
      title: headingJson('Released Example'),
      description: 'A few words from an editor.',
      link: linkJson('Discover', 'https://example.com/'),
      ...pictureJson('garden'),
    },
  },
  MinimalContent: { properties: { title: headingJson('Released Example') } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
