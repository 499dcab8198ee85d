// Parts of structured data that page types and modules share.
import { emailParts, firstNumber, firstTarget } from '../cms/contact-details.ts';
import type { Coordinates } from '../cms/fields/index.ts';
import type { PageContext } from '../page/context.ts';
import type { List } from '../page/list.ts';
import type { Thing } from '../page/page-type.ts';

/** The group is a company, and not a place to stay. */
export function owner({ site, homeHref, url }: PageContext): Thing {
  const home = new URL(homeHref, url).href;
  const type = site.group ? 'Organization' : 'Hotel';
  return { '@type': type, '@id': `${home}#${type.toLowerCase()}`, name: site.name, url: home };
}

/** For `containedInPlace`. Nothing on the group's site. */
export function containingHotel(page: PageContext): Thing | undefined {
  return page.site.group ? undefined : owner(page);
}

/** For a list page: the pages that it shows. */
export function itemList(
  list: List<{ name: string; href: string }> | undefined,
  page: PageContext,
): Thing | undefined {
  if (!list?.items.length) return undefined;
  return {
    '@type': 'ItemList',
    itemListElement: list.items.map(({ name, href }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name,
      url: new URL(href, page.url).href,
    })),
  };
}

export function contactDetails(page: PageContext): Thing {
  const { phone, email, starRating, coordinates } = page.contact;
  const rated = starRating && !page.site.group;
  return {
    address: postalAddress(page),
    geo: page.site.group ? undefined : geo(coordinates),
    telephone: firstNumber(phone),
    email: firstTarget(emailParts(email ?? '')),
    starRating: rated ? { '@type': 'Rating', ratingValue: starRating } : undefined,
  };
}

export function geo(coordinates: Coordinates | undefined): Thing | undefined {
  return coordinates && { '@type': 'GeoCoordinates', ...coordinates };
}

export function postalAddress({ contact }: PageContext): Thing | undefined {
  const { streetAddress, postalCode, locality } = contact;
  if (!streetAddress && !locality) return undefined;
  return { '@type': 'PostalAddress', streetAddress, postalCode, addressLocality: locality };
}
