import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  coordinates,
  defineElement,
  heading,
  lines,
  required,
  responsiveImage,
  richText,
  text,
} from '#src/cms/fields/index.ts';
import { placeOf, thingOf } from './place.ts';

const nearbyPlace = defineElement({
  alias: 'nearbyPlace',
  name: 'Nearby place',
  icon: 'icon-map-marker',
  description: 'A place, and how far away it is.',
  fields: {
    place: required(text({ description: 'Such as Airport.' })),
    distance: required(text({ description: 'Such as 25 minutes by car.' })),
  },
});

export const mapper = defineMapper({
  id: 'M15',
  alias: 'location',
  name: 'Location',
  icon: 'icon-map-location',
  description: 'Where the hotel or another place is: a picture, the address and directions.',
  fields: {
    label: heading(),
    title: heading(),
    body: richText({ name: 'Text' }),
    address: lines({
      description:
        'Leave blank for the hotel’s. For another place, put its name on the first line.',
    }),
    coordinates: coordinates({
      description:
        'Leave blank for the hotel’s. In Google Maps, right-click the place and copy the two numbers.',
    }),
    nearby: blocks(nearbyPlace, { max: 6, name: 'Nearby places' }),
    image: responsiveImage(),
  },
  structuredData: (props, page) => thingOf(placeOf(props, page), page),
});
