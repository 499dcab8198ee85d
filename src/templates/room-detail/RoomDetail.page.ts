import { choice, integer, lines, richText, text } from '#src/cms/fields/index.ts';
import { definePageType } from '#src/page/page-type.ts';
import { containingHotel } from '#src/seo/things.ts';

export const ROOM_CATEGORIES = ['room', 'suite', 'villa'] as const;
export type RoomCategory = (typeof ROOM_CATEGORIES)[number];

export const pageType = definePageType({
  alias: 'roomDetailPage',
  name: 'Room',
  icon: 'icon-door-open',
  description: 'One kind of room, suite or villa, with its size and amenities.',
  parents: ['roomsListPage'],
  inMenu: false,
  fields: {
    roomCategory: choice(ROOM_CATEGORIES, { tab: 'Content', name: 'Category' }),
    description: richText(),
    area: integer({ min: 1, max: 2000, description: 'Square metres.' }),
    maxGuests: integer({ min: 1, max: 20, name: 'Most guests' }),
    bed: text({ description: 'Such as King, or Two singles.' }),
    outlook: text({ name: 'View', description: 'Such as Atlantic.' }),
    amenities: lines(),
  },
  structuredData({ fields: { bed, area, maxGuests, amenities }, about, page }) {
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
      ...about,
      containedInPlace: containingHotel(page),
    };
  },
});
