export type Tile = 'whole' | 'feature' | 'half' | 'third';

/** From 768 px. Every row is full, however many pictures there are. */
export function tileOf(index: number, total: number): Tile {
  if (total === 1) return 'whole';
  if (total % 3 === 0) return index === 0 ? 'feature' : 'third';
  const halves = total % 3 === 2 ? 2 : 4;
  return index < halves ? 'half' : 'third';
}

const WIDTHS = { whole: 90, feature: 60, half: 45, third: 30 };
/** The page stops growing at this width of screen. */
const WIDEST = 1440;

/** A phone shows two to a row, after one whole picture if their number is odd. */
export function sizesOf(index: number, total: number): string {
  const width = WIDTHS[tileOf(index, total)];
  const phone = index === 0 && total % 2 === 1 ? 90 : 45;
  return `(min-width: ${WIDEST}px) ${(WIDEST * width) / 100}px, (min-width: 768px) ${width}vw, ${phone}vw`;
}
