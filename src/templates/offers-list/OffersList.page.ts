import { teaserFields } from '#src/cms/content-types.ts';
import { query } from '#src/cms/fields/index.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';
import { priceFields } from '#src/page/price.ts';
import { itemList } from '#src/seo/things.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { pageType as offer } from '../offer-detail/OfferDetail.page.ts';

const { stayFrom, stayUntil } = offer.fields;

export const hotelName = (key: string): string => siteByKey(key)?.name ?? key;

export const pageType = definePageType({
  alias: 'offersListPage',
  name: 'Offers list',
  icon: 'icon-tags',
  description: 'Shows the offers below it. On the group’s site it shows those of every hotel.',
  parents: [SITE_ROOT],
  fields: {},
  list: {
    items: query({ ...teaserFields, ...priceFields, stayFrom, stayUntil }, {}, (_, site) =>
      site.group ? { type: offer.alias, hotels: 'all' } : { type: offer.alias, under: 'this' },
    ),
    perPage: 12,
    filters: {
      hotel: {
        values: ({ site, hotels }) => (site.group ? hotels.map((hotel) => hotel.site.key) : []),
        of: (item) => item.hotel.key,
        title: hotelName,
      },
    },
  },
  structuredData: ({ list, page }) => itemList(list, page),
});
