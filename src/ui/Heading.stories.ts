import { inlineHtml } from '../cms/html/sanitise.ts';
import type { PartStories } from '../page/story.ts';

const heading = { tag: 'p', ...inlineHtml('Above the <em>sea</em>') };

export const stories = {
  Looks: {
    layout: 'row',
    examples: ['large', 'title', 'small', 'lead', 'eyebrow'].map((look) => ({
      props: { heading, look },
    })),
  },
} satisfies PartStories;
