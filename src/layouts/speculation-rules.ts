import { SITES } from '../sites/sites.ts';

const locales = new Set(SITES.flatMap((site) => site.locales.map(({ code }) => code)));

/**
 * Fetches a page of this host once the guest rests on its link. It is not prerendered, so no script
 * runs and no visit is counted. The gateway refuses to redirect a prefetch.
 */
export const SPECULATION_RULES = JSON.stringify({
  prefetch: [
    {
      eagerness: 'moderate',
      where: {
        and: [
          { href_matches: `{/:site}?/(${[...locales].join('|')}){/*}?` },
          { not: { href_matches: ['/(api|ops|gate|media)/*', '/*.*'] } },
          { not: { selector_matches: '[download],[target=_blank],[href*="feed="]' } },
        ],
      },
    },
  ],
});
