import { pictureJson, richTextJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: 'The garden opens at dusk',
    properties: {
      date: '2026-05-14',
      summary: 'Lanterns now light the lower paths.',
      ...pictureJson('garden'),
      body: richTextJson('<p>From this week the gate stays open until the last guest is in.</p>'),
    },
  },
} satisfies PageStories;
