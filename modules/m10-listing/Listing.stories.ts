import { headingJson, linkJson, pageJson, pictureJson, type Stories } from '#src/page/story.ts';

const room = (name: string, summary: string, seed: number): object =>
  pageJson(name, `/rooms/${seed}/`, { summary, ...pictureJson('room', seed) });

const pages = [
  room('Ocean Suite', 'Three rooms, all facing the sea.', 1),
  room('Garden Room', 'A terrace among the tree ferns.', 2),
  room('Pool Villa', 'Its own gate, and its own water.', 3),
];

export const stories = {
  Default: {
    properties: {
      label: headingJson('Stay', 'p'),
      title: headingJson('Rooms and <em>suites</em>'),
      kind: 'rooms',
      link: linkJson('See them all', 'https://example.com/rooms'),
      pages,
    },
  },
  MinimalContent: {
    properties: { allHotels: true, pages: [pageJson('Ocean Suite', '/rooms/1/')] },
  },
  EmptyState: { properties: { title: headingJson('Rooms'), pages: [] }, hidden: true },
} satisfies Stories;
