import type { Picture } from '#src/cms/fields/index.ts';
import type { MenuEntry } from '#src/page/context.ts';
import { logoRatio } from '#src/ui/logo-shape.ts';

// Pixels, in a font on the wide side. Should a menu be wider still, it wraps.
const LETTER = 7.6;
const NAME_LETTER = 14;
const LOGO_HEIGHT = 52;
const GAP = 24;
const CHEVRON = 24;
const BOOK_BUTTON = 190;
/** The page's width within its gutters. Header.scss has a rule for each of these screens. */
const CONTENT_SHARE = 0.9;
const SCREENS = [1024, 1280, 1440];

/**
 * The narrowest screen on which the menu fits beside the name or logo. Without one it stays in the
 * drawer. Measuring in the browser would shift the page, and needs JavaScript.
 */
export function menuFit(
  menu: readonly MenuEntry[],
  siteName: string,
  logo?: Picture,
): number | undefined {
  const needed = menu.reduce(
    (sum, { name, children }) => sum + name.length * LETTER + GAP + (children[0] ? CHEVRON : 0),
    (logo ? logoRatio(logo) * LOGO_HEIGHT : siteName.length * NAME_LETTER) + BOOK_BUTTON,
  );
  return SCREENS.find((screen) => needed <= screen * CONTENT_SHARE);
}
