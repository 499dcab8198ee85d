import { examplePage } from '#src/page/example-page.ts';
import { headingJson, type Stories } from '#src/page/story.ts';

const title = headingJson('Choose your <em>dates</em>');

export const stories = {
  Default: {
    properties: { title, variant: 'inline' },
    page: { bookDirect: 'Book here for our best price and free cancellation.' },
  },
  Overlay: { properties: { variant: 'overlay' } },
  Sticky: { properties: { title, variant: 'sticky' } },
  GroupSite: {
    properties: { variant: 'overlay' },
    page: { site: examplePage({ site: 'savoy-signature' }).site },
  },
  MinimalContent: { properties: { showPromoCode: false } },
  /** A guest can book with no content at all. */
  EmptyState: { properties: {} },
} satisfies Stories;
