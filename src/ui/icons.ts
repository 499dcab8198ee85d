/** Strokes on a 24 by 24 grid. */
export const ICONS = {
  arrowLeft: 'M21 12H3m6-6-6 6 6 6',
  arrowRight: 'M3 12h18m-6-6 6 6-6 6',
  calendar: 'M4 6h16v14H4zM4 10h16M8 3v4m8-4v4',
  check: 'm4 13 5 5L20 7',
  chevronDown: 'm6 9 6 6 6-6',
  close: 'm5 5 14 14M19 5 5 19',
  expand: 'M14 4h6v6M10 20H4v-6M20 4l-6 6M4 20l6-6',
  menu: 'M3 7h18M3 12h18M3 17h18',
  minus: 'M5 12h14',
  pause: 'M9 6v12m6-12v12',
  play: 'M8 5v14l11-7z',
  plus: 'M5 12h14M12 5v14',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 20 20',
};

export type IconName = keyof typeof ICONS;
