import type { Picture } from '../cms/fields/index.ts';

/** Umbraco before 17.4 does not measure an SVG. It then fits within a box of this shape. */
const USUAL_RATIO = 3.5;
/** A longer logo keeps this width and is drawn lower, so that it leaves room for the menu. */
const LONGEST_RATIO = 4.5;

/** The width of a logo's box, as a multiple of its height. */
export function logoRatio({ desktop: { width, height } }: Picture): number {
  const ratio = width && height ? width / height : USUAL_RATIO;
  return Number(Math.min(ratio, LONGEST_RATIO).toFixed(2));
}
