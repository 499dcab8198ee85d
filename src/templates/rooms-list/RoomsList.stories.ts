import { pageJson, pictureJson, type PageStories } from '#src/page/story.ts';

const room = (name: string, roomCategory: string, area: number): object =>
  pageJson(name, `/rooms/${area}/`, {
    roomCategory,
    area,
    maxGuests: 2,
    bed: 'King-size bed',
    outlook: name.split(' ')[0],
    ...pictureJson('room', area),
  });

export const stories = {
  Default: {
    name: 'Rooms',
    properties: {
      summary: 'Each with a terrace.',
      listItems: [
        room('Garden Room', 'room', 32),
        room('Sea Room', 'room', 38),
        room('Ocean Suite', 'suite', 74),
      ],
    },
  },
} satisfies PageStories;
