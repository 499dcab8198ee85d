import { defaultLocaleOf, pathOf, urlOf } from '../../src/sites/addresses.ts';
import { ACCEPTS_HEADER, usedQuery } from '../pages/page-query.ts';
import { keepingQuery, redirect } from './responses.ts';
import { fetchCached, type Visit } from './visit.ts';

export async function servePage(visit: Visit): Promise<Response> {
  const { url, hosting } = visit;
  const { site, path } = visit.address;
  const locale = visit.address.locale ?? defaultLocaleOf(site);
  const canonical = urlOf(site, locale, path, hosting);
  if (!visit.address.locale && !path) return redirect(302, canonical + url.search);

  // Asked even for an odd address, so that one which has also moved still takes a single hop.
  const pathname = pathOf(site, locale, path);
  const response = await fetchCached(visit, site, pathname);
  const location = response.headers.get('location');
  if (location) {
    const moved = new Response(null, response);
    moved.headers.set('Location', keepingQuery(location, url.search));
    return moved;
  }
  if (!visit.address.locale && !response.ok) return response;
  if (url.origin + url.pathname !== canonical) {
    await response.body?.cancel();
    return redirect(visit.address.locale ? 301 : 302, canonical + url.search);
  }

  const query = url.search && usedQuery(url.searchParams, response.headers.get(ACCEPTS_HEADER));
  if (!query) return response;
  await response.body?.cancel();
  return fetchCached(visit, site, pathname + query);
}
