import { blocksJson, headingJson, linkJson, type Stories } from '#src/page/story.ts';

const quote = {
  quote: 'We came for three nights, and asked at breakfast whether we might stay for ten.',
  attribution: 'An invented guest',
};

export const stories = {
  Default: {
    properties: {
      label: headingJson('Kind words', 'p'),
      title: headingJson('What they <em>say</em>'),
      quotes: blocksJson('guestQuote', quote, {
        quote: '“The finest balcony between Lisbon and the Americas.”',
        attribution: 'An invented critic',
        detail: 'An invented magazine',
        link: linkJson('Read it', 'https://example.com/review'),
      }),
      awards: blocksJson(
        'award',
        { awardName: 'Island Hotel of the Year', detail: 'An invented award' },
        { awardName: 'Best Breakfast', link: linkJson('See it', 'https://example.com/award') },
      ),
    },
  },
  MinimalContent: { properties: { quotes: blocksJson('guestQuote', quote) } },
  EmptyState: { properties: { title: headingJson('What they say') }, hidden: true },
} satisfies Stories;
