import type { Log } from '../log.ts';
import { defaultLocaleOf, localeByCode, siteByKey } from '../sites/addresses.ts';
import { barePage, type PageContext } from './context.ts';

export interface Example {
  site?: string;
  locale?: string;
  log?: Log;
}

/** Stories list only the first sites, so that a new hotel changes no baseline but its own. */
const EXAMPLE_HOTELS = 8;

/** The page that stories and tests stand on. */
export function examplePage({
  site: key = 'savoy-palace',
  locale: code = 'en',
  log = () => undefined,
}: Example = {}): PageContext {
  const site = siteByKey(key);
  if (!site) throw new Error(`There is no site "${key}".`);
  const locale = localeByCode(site, code) ?? defaultLocaleOf(site);
  const page = barePage(
    { site, locale, hosting: { environment: 'local', port: '4321' } },
    '/example',
    log,
  );
  return {
    ...page,
    hotels: page.hotels.slice(0, EXAMPLE_HOTELS),
    id: '00000000-0000-4000-8000-000000000001',
    notices: [],
  };
}
