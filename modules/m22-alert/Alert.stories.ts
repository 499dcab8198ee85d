import { linkJson, type Stories } from '#src/page/story.ts';

const message = 'The outdoor pool is closed on Monday morning.';

export const stories = {
  Default: { properties: { message, link: linkJson('Read more', 'https://example.com/pool') } },
  MinimalContent: { properties: { message } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
