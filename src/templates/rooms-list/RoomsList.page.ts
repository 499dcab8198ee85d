import { query } from '#src/cms/fields/index.ts';
import { translate } from '#src/i18n/labels.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import {
  cardFields,
  pageType as room,
  ROOM_CATEGORIES,
  type RoomCategory,
} from '../room-detail/RoomDetail.page.ts';
import { labels } from './RoomsList.labels.ts';

const { bed, outlook } = room.fields;

export const pageType = definePageType({
  alias: 'roomsListPage',
  name: 'Rooms list',
  icon: 'icon-keychain',
  description: 'Lists the rooms that stand under it, with a filter by category.',
  parents: [SITE_ROOT],
  fields: {},
  list: {
    items: query({ ...cardFields, bed, outlook }, { type: room.alias, under: 'this' }),
    perPage: 12,
    filters: {
      category: {
        values: ROOM_CATEGORIES,
        of: (item) => item.roomCategory,
        // It is one of `values`.
        title: (category, page) => translate(labels, page)(category as RoomCategory),
      },
    },
  },
});
