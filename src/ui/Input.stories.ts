import type { PartStories } from '../page/story.ts';

export const stories = {
  States: {
    layout: 'columns',
    examples: [
      { props: { id: 'name', label: 'Name' } },
      { props: { id: 'phone', label: 'Telephone', type: 'tel', hint: 'With the country code.' } },
      {
        props: {
          id: 'email',
          label: 'Email',
          type: 'email',
          value: 'guest@',
          error: 'Enter a whole email address.',
        },
      },
    ],
  },
} satisfies PartStories;
