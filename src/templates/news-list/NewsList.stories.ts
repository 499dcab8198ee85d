import { pageJson, pictureJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: 'News',
    properties: {
      summary: 'From the hotel and the island.',
      listItems: [
        pageJson('The garden opens at dusk', '/news/dusk/', {
          date: '2026-05-14',
          summary: 'Lanterns now light the lower paths.',
          ...pictureJson('garden'),
        }),
        pageJson('A new menu for spring', '/news/menu/', {
          date: '2026-03-02',
          ...pictureJson('table'),
        }),
      ],
    },
  },
} satisfies PageStories;
