// What the toolbar has chosen. It lives in the address, so that any view can be shared.
import { defaultLocaleOf, localeByCode, siteByKey } from '#src/sites/addresses.ts';
import type { Locale, Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import type { Entry } from '../catalogue.ts';
import { VIEWPORTS } from '../viewports.ts';

interface Screen {
  name: string;
  width: number;
  height: number;
}

const TABLET: Screen = { name: 'tablet', width: 768, height: 1024 };

export const SCREENS: readonly Screen[] = [...VIEWPORTS, TABLET].sort((a, b) => b.width - a.width);

export interface Choices {
  theme: string;
  /** One, or all of them side by side. */
  sites: readonly Site[];
  locale: Locale | undefined;
  screen: Screen;
}

export function choicesOf({ searchParams }: URL, entry: Entry): Choices {
  const asked = searchParams.get('theme') ?? '';
  const site = siteByKey(asked) ?? siteByKey(entry.site);
  return {
    theme: asked === 'all' || !site ? 'all' : site.key,
    sites: asked === 'all' || !site ? SITES : [site],
    locale:
      site && (localeByCode(site, searchParams.get('locale') ?? 'en') ?? defaultLocaleOf(site)),
    screen:
      SCREENS.find(({ name }) => name === searchParams.get('viewport')) ?? SCREENS[0] ?? TABLET,
  };
}

/** The story page with these choices changed and the others kept. */
export function withChoices(url: URL, changes: Record<string, string>): string {
  const kept = url.pathname === '/' ? Object.fromEntries(url.searchParams) : {};
  return `/?${new URLSearchParams({ ...kept, ...changes })}`;
}
