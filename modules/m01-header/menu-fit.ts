import type { MenuEntry } from '../../src/page/context.ts';

// In pixels, generous enough for the widest of the themes' fonts.
const LETTER = 8;
const NAME_LETTER = 15;
const GAP = 24;
const CHEVRON = 24;
const BOOK_BUTTON = 190;
const ROOM = { large: 920, wide: 1150 };

/**
 * From which width the menu fits beside the hotel's name: 1024 px, 1280 px, or never, which leaves
 * it in the drawer. Measuring in the browser would shift the page, and needs JavaScript.
 */
export function menuFit(menu: readonly MenuEntry[], siteName: string): 'large' | 'wide' | 'never' {
  const needed = menu.reduce(
    (sum, { name, children }) => sum + name.length * LETTER + GAP + (children[0] ? CHEVRON : 0),
    siteName.length * NAME_LETTER + BOOK_BUTTON,
  );
  if (needed <= ROOM.large) return 'large';
  return needed <= ROOM.wide ? 'wide' : 'never';
}
