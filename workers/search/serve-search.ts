// The results page is rendered for each search, in a stored shell. So a search reads nothing from
// the CMS, and no query takes a place in the cache.
import { barePage } from '#src/page/context.ts';
import type { Locale } from '#src/sites/site.ts';
import { searchPage } from '#src/load/load-page.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import type { Visit } from '../runtime/visit.ts';
import { astroRenderer } from '../render/astro-renderer.ts';
import { cachedShell } from '../render/cached-shell.ts';
import { render } from '../render/renderer.ts';
import { DEFAULT_PAGE_SIZE, MAX_PAGE, PROBLEMS, runSearch } from './run-search.ts';

export async function serveSearch(visit: Visit, locale: Locale): Promise<Response> {
  const { url, hosting, log, settings } = visit;
  const { site } = visit.address;
  const query = url.searchParams.get('q')?.trim() ?? '';
  const page = Math.min(MAX_PAGE, Math.max(1, parseInt(url.searchParams.get('page') ?? '') || 1));
  const bare = barePage({ site, locale, hosting }, SEARCH_PATH, log);
  bare.recaptchaSiteKey = settings.RECAPTCHA_SITE_KEY;
  const [shell, found] = await Promise.all([
    cachedShell(visit, bare),
    runSearch(visit, {
      query,
      site: site.key,
      locale: locale.code,
      page,
      pageSize: DEFAULT_PAGE_SIZE,
      contentTypes: [],
      withinRange: true,
    }),
  ]);
  const failed = typeof found === 'string';
  // The results are whole even in a shell that is not, and nothing here is stored.
  const shown = searchPage(
    { ...shell, degraded: false },
    { template: 'search', query, ...(failed ? { problem: found } : { results: found }) },
  );
  const { status, body, headers } = await render(shown, astroRenderer(visit.env, visit.ctx, log));
  const refused = failed ? PROBLEMS[found] : undefined;
  return new Response(body, {
    status: refused?.status ?? status,
    headers: { ...headers, ...refused?.headers, 'Cache-Control': 'private, no-cache' },
  });
}
