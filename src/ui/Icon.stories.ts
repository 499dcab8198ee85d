import type { PartStories } from '../page/story.ts';
import { ICONS } from './icons.ts';

export const stories = {
  All: { layout: 'row', examples: Object.keys(ICONS).map((name) => ({ props: { name } })) },
} satisfies PartStories;
