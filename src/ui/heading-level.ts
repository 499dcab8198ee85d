import type { Heading } from '../cms/fields/index.ts';

const BELOW = {
  h1: 'h2',
  h2: 'h3',
  h3: 'h4',
  h4: 'h5',
  h5: 'h6',
  h6: 'h6',
  p: 'h2',
  span: 'h2',
} as const;

/** The element for the titles that stand under an editor's heading, so that no level is skipped. */
export function levelBelow(heading: Pick<Heading, 'tag'> | undefined): Heading['tag'] {
  return BELOW[heading?.tag ?? 'h1'];
}
