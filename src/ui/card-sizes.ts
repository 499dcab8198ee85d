/** The width of a card in a `.cards` list, by its number of columns. */
export const CARD_SIZES = {
  2: '(min-width: 1440px) 640px, (min-width: 640px) 44vw, 90vw',
  3: '(min-width: 1440px) 416px, (min-width: 768px) 29vw, (min-width: 640px) 44vw, 90vw',
  4: '(min-width: 1440px) 304px, (min-width: 1024px) 21vw, (min-width: 640px) 44vw, 90vw',
};

/** Three columns would leave a gap after two cards, and the last of four alone. */
export function columnsFor(cards: number): 2 | 3 {
  return cards < 3 || cards === 4 ? 2 : 3;
}
