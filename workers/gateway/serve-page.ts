import { defaultLocaleOf, originOf, pathOf, urlOf } from '#src/sites/addresses.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import { ACCEPTS_HEADER, usedQuery } from '../render/page-query.ts';
import { isListed, resolve, type Stayed } from './redirects/follow.ts';
import { QUERY_RULES_HEADER, RULES_OFF } from '../render/query-rules.ts';
import { serveSearch } from '../search/serve-search.ts';
import { SITEMAP_PATH } from '../render/sitemap/sitemap-xml.ts';
import { redirect } from '../runtime/responses.ts';
import { fetchCached, type Visit } from '../runtime/visit.ts';

export async function servePage(visit: Visit): Promise<Response> {
  const { url, hosting, address } = visit;
  const { site, locale, path } = address;
  if (!locale && SITEMAP_PATH.test(path)) return serveSitemap(visit);
  // A site's bare address needs no CMS.
  if (!locale && !path && !url.search && !isListed(visit))
    return redirect(302, urlOf(site, defaultLocaleOf(site), '', hosting));
  if (locale && path === SEARCH_PATH && url.searchParams.get('q')?.trim()) {
    const canonical = urlOf(site, locale, path, hosting);
    if (url.origin + url.pathname === canonical) return serveSearch(visit, locale);
  }

  const found = await resolve(visit, url, address);
  if (found.kind === 'moved') {
    const { status, to, cacheStatus } = found;
    return redirect(status, to.href, cacheStatus ? { 'Cf-Cache-Status': cacheStatus } : {});
  }
  const { response, canonical } = found;
  if (!locale && path && !response.ok) return withoutRules(response);
  if (!locale || url.origin + url.pathname !== canonical) {
    await response.body?.cancel();
    return redirect(locale ? 301 : 302, canonical + url.search);
  }
  if (!url.search) return withoutRules(response);
  return withoutRules(await withQuery(visit, pathOf(site, locale, path), found));
}

async function withQuery(visit: Visit, pathname: string, found: Stayed): Promise<Response> {
  const { response, rulesOff } = found;
  const query = usedQuery(visit.url.searchParams, response.headers.get(ACCEPTS_HEADER));
  if (!query) return response;
  await response.body?.cancel();
  return fetchCached(
    visit,
    visit.address.site,
    pathname + query + (rulesOff ? `&${RULES_OFF}` : ''),
  );
}

function withoutRules(response: Response): Response {
  if (!response.headers.has(QUERY_RULES_HEADER)) return response;
  const copy = new Response(response.body, response);
  copy.headers.delete(QUERY_RULES_HEADER);
  return copy;
}

function serveSitemap(visit: Visit): Promise<Response> | Response {
  const { url, hosting } = visit;
  const { site, path } = visit.address;
  const canonical = originOf(site, hosting) + site.prefix + path;
  if (url.origin + url.pathname !== canonical) return redirect(301, canonical);
  return fetchCached(visit, site, site.prefix + path);
}
