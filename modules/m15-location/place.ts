import type { Coordinates } from '#src/cms/fields/index.ts';
import type { PageContext } from '#src/page/context.ts';
import type { Thing } from '#src/page/page-type.ts';
import { geo, owner, postalAddress } from '#src/seo/things.ts';
import { addressLines } from '#src/ui/contact-links.ts';

interface Given {
  address: readonly string[];
  coordinates: Coordinates | undefined;
}

export interface Place extends Given {
  isHotel: boolean;
}

/** The hotel, unless the editor gave another address. That never takes the hotel's coordinates. */
export function placeOf({ address, coordinates }: Given, { contact, site }: PageContext): Place {
  if (address.length > 0) return { address, coordinates, isHotel: false };
  const lines = addressLines(contact);
  return {
    address: lines.length > 0 ? [site.name, ...lines] : [],
    coordinates: coordinates ?? contact.coordinates,
    isHotel: true,
  };
}

/** Each opens the guest's app where there is one. Nothing for a place that is nowhere. */
export function directionsTo({ address, coordinates }: Place): { app: string; href: string }[] {
  const to = coordinates ? `${coordinates.latitude},${coordinates.longitude}` : address.join(', ');
  if (!to) return [];
  const query = encodeURIComponent(to.toWellFormed());
  return [
    { app: 'Google Maps', href: `https://www.google.com/maps/dir/?api=1&destination=${query}` },
    { app: 'Apple Maps', href: `https://maps.apple.com/?daddr=${query}` },
  ];
}

export function thingOf(place: Place, page: PageContext): Thing | undefined {
  const { address, coordinates, isHotel } = place;
  if (address.length === 0 && !coordinates) return undefined;
  if (isHotel && !page.site.group)
    return { ...owner(page), address: postalAddress(page), geo: geo(coordinates) };
  return {
    '@type': 'Place',
    name: address[0],
    address: address.slice(1).join(', ') || address[0],
    geo: geo(coordinates),
  };
}
