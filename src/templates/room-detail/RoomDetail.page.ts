import { teaserFields } from '#src/cms/content-types.ts';
import { choice, integer, lines, pages, picture, richText, text } from '#src/cms/fields/index.ts';
import { imageUrl } from '#src/cms/media.ts';
import { definePageType } from '#src/page/page-type.ts';
import { containingHotel } from '#src/seo/things.ts';

export const ROOM_CATEGORIES = ['room', 'suite', 'villa'] as const;
export type RoomCategory = (typeof ROOM_CATEGORIES)[number];

const roomCategory = choice(ROOM_CATEGORIES, { tab: 'Content', name: 'Category' });
const area = integer({ min: 1, max: 2000, description: 'Square metres.' });
const maxGuests = integer({ min: 1, max: 20, name: 'Most guests' });
const roomCode = text({
  tab: 'Settings',
  shared: true,
  description:
    'Optional. The booking engine’s code for this room, which Book this room sends as “room”. That parameter is unconfirmed, so try the button after you publish.',
});

/** What a room's card shows. */
export const cardFields = { ...teaserFields, roomCategory, area, maxGuests, roomCode };

export const pageType = definePageType({
  alias: 'roomDetailPage',
  name: 'Room',
  icon: 'icon-door-open',
  description: 'One kind of room, suite or villa, with its size and amenities.',
  parents: ['roomsListPage'],
  inMenu: false,
  fields: {
    roomCategory,
    description: richText(),
    area,
    maxGuests,
    bed: text({ description: 'Such as King, or Two singles.' }),
    outlook: text({ name: 'View', description: 'Such as Atlantic.' }),
    amenities: lines(),
    floorPlan: picture({ description: 'A drawing, shown on white. An SVG or a PNG is sharpest.' }),
    relatedRooms: pages(cardFields, {
      max: 3,
      type: 'roomDetailPage',
      description: 'Up to three other rooms, shown at the foot of the page.',
    }),
    roomCode,
  },
  structuredData({ fields, about, page }) {
    const { bed, area, maxGuests, amenities, floorPlan } = fields;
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
      accommodationFloorPlan: floorPlan && {
        '@type': 'FloorPlan',
        layoutImage: new URL(imageUrl(floorPlan.desktop), page.url).href,
      },
      ...about,
      containedInPlace: containingHotel(page),
    };
  },
});
