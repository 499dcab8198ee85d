import { blocksJson, headingJson, richTextJson, type Stories } from '#src/page/story.ts';

const items = (
  [
    ['When is check-in?', 'From three in the afternoon. We keep your bags if you come earlier.'],
    [
      'Is there parking?',
      'Yes, under the hotel, with <strong>chargers</strong> for electric cars.',
    ],
    ['May I bring my dog?', 'Small dogs are welcome in the garden rooms.'],
  ] as const
).map(([question, answer]) => ({
  title: headingJson(question, 'h3'),
  body: richTextJson(`<p>${answer}</p>`),
}));

const header = {
  label: headingJson('Questions', 'p'),
  title: headingJson('Before you <em>arrive</em>'),
};

export const stories = {
  Default: { properties: { ...header, items: blocksJson('accordionItem', ...items) } },
  MinimalContent: {
    properties: {
      items: blocksJson('accordionItem', {
        title: headingJson('When is check-in?', 'p'),
        body: richTextJson('<p>From three.</p>'),
      }),
    },
  },
  EmptyState: { properties: { ...header, items: blocksJson('accordionItem') }, hidden: true },
} satisfies Stories;
