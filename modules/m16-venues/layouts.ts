const seats = (xs: number[], ys: number[]): string =>
  ys.flatMap((y) => xs.map((x) => `M${x} ${y}h0`)).join('');
const round = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0 ${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Each way to set a room, as a plan on a 24 by 24 grid: furniture in lines, and people as dots. */
export const LAYOUTS = {
  theatre: { lines: 'M7 4h10', dots: seats([4.5, 9.5, 14.5, 19.5], [10, 15, 20]) },
  classroom: {
    lines: 'M3 5h7m4 0h7M3 15h7m4 0h7',
    dots: seats([4.5, 8.5, 15.5, 19.5], [9, 19]),
  },
  boardroom: {
    lines: 'M6 9h12v6H6z',
    dots: seats([8, 12, 16], [5.5, 18.5]) + seats([2.5, 21.5], [12]),
  },
  uShape: {
    lines: 'M7 4v12h10V4',
    dots: seats([3.5, 20.5], [5, 9.5, 14]) + seats([9.5, 14.5], [20]),
  },
  banquet: {
    lines: round(12, 12, 4),
    dots: seats([12], [4, 20]) + seats([5, 19], [8, 16]),
  },
  cabaret: {
    lines: `M7 3h10${round(12, 13, 3)}`,
    dots: seats([5.5, 18.5], [13]) + seats([8.5, 15.5], [19]),
  },
  cocktail: {
    lines: '',
    dots: 'M5 6h0M9 4h0M9 9h0M17 7h0M20 11h0M15 12h0M5 16h0M8 20h0M11 16h0M18 19h0',
  },
};

export type Layout = keyof typeof LAYOUTS;
