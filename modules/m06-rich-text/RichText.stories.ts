import { headingJson, richTextJson, type Stories } from '#src/page/story.ts';

const QUOTE = '00000000-0000-4000-8000-0000000000aa';

export const stories = {
  Default: {
    properties: {
      label: headingJson('Welcome', 'p'),
      title: headingJson('The art of <em>welcome</em>'),
      body: richTextJson(
        '<p>The balconies follow the curve of the bay, and breakfast lasts as long as you like.</p>' +
          '<p>Our concierge knows the <a href="https://example.com/walks">paths</a> and the tides.</p>',
      ),
    },
  },
  EveryElement: {
    properties: {
      body: {
        markup:
          '<h2>Before you arrive</h2><p>Rooms are ready from <strong>three o’clock</strong>.</p>' +
          '<ul><li>Airport transfers</li><li>Valet parking</li></ul>' +
          `<umb-rte-block data-content-id="${QUOTE}"></umb-rte-block>` +
          '<h3>Opening hours</h3><table><thead><tr><th scope="col">Place</th><th scope="col">Hours</th></tr></thead>' +
          '<tbody><tr><td>Spa</td><td>9am to 8pm</td></tr></tbody></table>' +
          '<hr><ol><li>Choose a day</li><li>Tell the concierge</li></ol>',
        blocks: [
          {
            content: {
              id: QUOTE,
              contentType: 'pullQuote',
              properties: {
                quote: 'Nobody here has ever seen the sea hurry.',
                attribution: 'A saying of the house',
              },
            },
            settings: null,
          },
        ],
      },
    },
  },
  MinimalContent: { properties: { body: richTextJson('<p>The pool reopens in April.</p>') } },
  EmptyState: {
    properties: { title: headingJson('Soon'), body: richTextJson('<p></p>') },
    hidden: true,
  },
} satisfies Stories;
