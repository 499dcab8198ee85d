import { blocksJson, headingJson, linkJson, pictureJson, type Stories } from '#src/page/story.ts';

const cards = (
  [
    [
      'garden',
      'A levada morning',
      'Follow the water through the forest, with a guide and a hamper.',
    ],
    ['table', 'Tea at four', 'Honey cake and warm scones.'],
    ['sea', 'Sunset under sail', 'Two hours along the south coast.'],
    ['pool', 'A late swim', 'The pool stays open until midnight.'],
  ] as const
).map(([scene, title, description]) => ({
  title: headingJson(title, 'h3'),
  description,
  link: linkJson('Discover', `https://example.com/${scene}`),
  ...pictureJson(scene),
}));

const header = {
  label: headingJson('A day with us', 'p'),
  title: headingJson('From morning to <em>night</em>'),
  subtitle: headingJson('A few ways to spend the hours.', 'p'),
};

export const stories = {
  Default: { properties: { ...header, cards: blocksJson('card', ...cards.slice(0, 3)) } },
  TwoColumns: {
    properties: { ...header, columns: '2', cards: blocksJson('card', ...cards.slice(0, 2)) },
  },
  FourColumns: { properties: { ...header, columns: '4', cards: blocksJson('card', ...cards) } },
  WithoutPictures: {
    properties: {
      ...header,
      cards: blocksJson(
        'card',
        ...cards.slice(0, 3).map(({ title, description }) => ({ title, description })),
      ),
    },
  },
  MinimalContent: {
    properties: { cards: blocksJson('card', { title: headingJson('Tea at four') }) },
  },
  EmptyState: { properties: { ...header, cards: blocksJson('card') }, hidden: true },
} satisfies Stories;
