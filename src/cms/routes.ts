import { canonicalPath, isWithin, localeByCulture, siteByRoot } from '../sites/addresses.ts';
import type { Locale, Site } from '../sites/site.ts';
import type { Item, Route } from './answers.ts';

/** Something with a route: an item, a link's destination or a redirect's target. */
export interface Destination {
  route: Pick<Route, 'path' | 'startItem'>;
  id?: string | null;
  contentType?: string | null;
}

export interface Place {
  site: Site;
  locale: Locale;
  /** Within the site and language; empty for the home page. */
  path: string;
}

export const HOME_PAGE = 'homePage';

/** Where a destination is served, or nowhere if no site has its root and culture. */
export function placeOf(destination: Destination, culture: string): Place | undefined {
  const site = siteByRoot(destination.route.startItem);
  const locale = site && localeByCulture(site, culture);
  if (!site || !locale) return undefined;
  const home = destination.contentType === HOME_PAGE;
  return { site, locale, path: home ? '' : pathUnderRoot(destination, site, locale) };
}

/** The item's place in each language that it is published in. */
export function placesOf(item: Item): Place[] {
  return Object.entries(item.cultures).flatMap(
    ([culture, route]) => placeOf({ ...item, route }, culture) ?? [],
  );
}

/** Undoes whichever "Culture and Hostnames" set-up shaped the route. */
export function pathUnderRoot({ route, id }: Destination, site: Site, locale: Locale): string {
  const path = canonicalPath(route.path);
  // Without hostnames a root's route is its own segment. Only an id tells it from a namesake child.
  if (id ? id === route.startItem.id : path === canonicalPath(route.startItem.path)) return '';
  const languages = [`/${locale.code}`, `/${locale.culture.toLowerCase()}`];
  const hostnamePath = [...languages.map((language) => site.prefix + language), ...languages].find(
    (candidate) => isWithin(path, candidate),
  );
  return path.slice(hostnamePath?.length ?? 0);
}
