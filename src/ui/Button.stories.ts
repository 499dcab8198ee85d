import type { PartStories } from '../page/story.ts';

const link = { href: 'https://example.com/rooms', label: 'See rooms', newTab: false };
const examples = [
  { props: {}, text: 'Book' },
  { props: { link, variant: 'outline' } },
  { props: { link, variant: 'text' } },
  { props: { disabled: true }, text: 'Sending' },
];

export const stories = {
  Variants: { examples, layout: 'row' },
  OnDark: { examples, layout: 'row', inverse: true },
} satisfies PartStories;
