// JSON-LD, in the vocabulary of schema.org. A value that is undefined is left out of the JSON.
import type { PageContext } from '../page/context.ts';
import type { BodyOf, View } from '../load/view.ts';
import { sharedImageOf, type Metadata } from './metadata.ts';

type Thing = Record<string, unknown>;

/** Each is the content of one script element, which no text in it can close. */
export function structuredDataOf(view: View, metadata: Metadata): string[] {
  if (!metadata.canonical) return [];
  return [subjectOf(view, metadata), breadcrumbList(view.page)].flatMap((thing) =>
    thing
      ? JSON.stringify({ '@context': 'https://schema.org', ...thing }).replaceAll('<', '\\u003c')
      : [],
  );
}

function subjectOf(view: View, { description }: Metadata): Thing | undefined {
  const { page, root, body } = view;
  if (!('fields' in body)) return undefined;
  const home = body.template === 'home';
  const picture = body.fields.image ?? (home ? root?.image : undefined);
  const image = picture && sharedImageOf(picture, page.url).url;
  if (home) return { ...owner(page), description, image, ...details(page) };
  if (body.template === 'contact') return { ...owner(page), ...details(page) };
  const common = { name: body.name, url: page.url, description, image };
  const containedInPlace = page.site.group ? undefined : owner(page);
  if (body.template === 'roomDetail') return { ...hotelRoom(body), ...common, containedInPlace };
  if (body.template === 'diningDetail')
    return { ...restaurant(body, page), ...common, containedInPlace };
  return undefined;
}

/** The group is a company, and not a place to stay. */
function owner({ site, homeHref, url }: PageContext): Thing {
  const home = new URL(homeHref, url).href;
  const type = site.group ? 'Organization' : 'Hotel';
  return { '@type': type, '@id': `${home}#${type.toLowerCase()}`, name: site.name, url: home };
}

function details(page: PageContext): Thing {
  const { phone, email, starRating } = page.contact;
  const rated = starRating && !page.site.group;
  return {
    address: postalAddress(page),
    telephone: phone,
    email,
    starRating: rated ? { '@type': 'Rating', ratingValue: starRating } : undefined,
  };
}

function postalAddress({ contact }: PageContext): Thing | undefined {
  const { streetAddress, postalCode, locality } = contact;
  if (!streetAddress && !locality) return undefined;
  return { '@type': 'PostalAddress', streetAddress, postalCode, addressLocality: locality };
}

function hotelRoom({ fields }: BodyOf<'roomDetail'>): Thing {
  const { bed, area, maxGuests, amenities } = fields;
  const features = amenities.map((name) => ({
    '@type': 'LocationFeatureSpecification',
    name,
    value: true,
  }));
  return {
    '@type': 'HotelRoom',
    bed,
    // MTK is UN/CEFACT's code for square metres.
    floorSize: area && { '@type': 'QuantitativeValue', value: area, unitCode: 'MTK' },
    occupancy: maxGuests && { '@type': 'QuantitativeValue', maxValue: maxGuests },
    amenityFeature: features.length > 0 ? features : undefined,
  };
}

/** Opening hours are left out: editors write them as prose, and schema.org wants a code. */
function restaurant({ fields }: BodyOf<'diningDetail'>, page: PageContext): Thing {
  const { cuisine, reservationLink } = fields;
  return {
    '@type': 'Restaurant',
    servesCuisine: cuisine,
    acceptsReservations: reservationLink && new URL(reservationLink.href, page.url).href,
    address: postalAddress(page),
    telephone: page.contact.phone,
  };
}

function breadcrumbList({ breadcrumbs, url }: PageContext): Thing | undefined {
  if (breadcrumbs.length < 2) return undefined;
  return {
    '@type': 'BreadcrumbList',
    itemListElement: breadcrumbs.map(({ name, href }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name,
      item: new URL(href, url).href,
    })),
  };
}
