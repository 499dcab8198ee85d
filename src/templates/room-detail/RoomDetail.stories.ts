import { pageJson, pictureJson, richTextJson, type PageStories } from '#src/page/story.ts';

const related = (name: string, area: number): object => ({
  ...pageJson(name, `/rooms/${area}/`, { area, maxGuests: 2, ...pictureJson('room', area) }),
  contentType: 'roomDetailPage',
});

export const stories = {
  Default: {
    name: 'Ocean Suite',
    properties: {
      summary: 'Three rooms, all facing the sea.',
      ...pictureJson('room'),
      roomCategory: 'suite',
      area: 74,
      maxGuests: 3,
      bed: 'King-size bed',
      outlook: 'Atlantic',
      description: richTextJson('<p>The terrace runs the length of it.</p>'),
      amenities: 'A bath with a view\nCoffee and tea',
      roomCode: 'OST',
      relatedRooms: [related('Garden Room', 32), related('Sea Room', 38)],
    },
  },
} satisfies PageStories;
