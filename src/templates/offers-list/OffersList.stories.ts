import { pageJson, pictureJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: 'Offers',
    properties: {
      summary: 'Only when you book with us.',
      listItems: [
        pageJson('Stay longer', '/offers/stay-longer/', {
          summary: 'Four nights for the price of three.',
          stayFrom: '2027-03-01',
          stayUntil: '2027-06-30',
          priceFrom: 240,
          priceNote: 'per room, per night',
          ...pictureJson('pool'),
        }),
        pageJson('Book early', '/offers/book-early/', {
          summary: 'A fifth off, for those who plan.',
          ...pictureJson('sea'),
        }),
      ],
    },
  },
} satisfies PageStories;
