import type { Item } from '../cms/answers.ts';
import { placeOf } from '../cms/routes.ts';
import { SITES } from '../sites/sites.ts';

/**
 * `members` as the backoffice's tree shows them, hotel by hotel. Umbraco sorts only among siblings,
 * so `outline` holds them and their ancestors, with siblings in their order.
 */
export function inTreeOrder(outline: Item[], members: Item[], culture: string): Item[] {
  const keyOf = (item: Item): string[] => {
    const place = placeOf(item, culture);
    return place ? [place.site.key, ...place.path.split('/').slice(1)] : [];
  };
  const keys = [...SITES.map(({ key }) => key), ...outline.map((item) => keyOf(item).join('/'))];
  const ranks = new Map(keys.map((key, rank) => [key, rank]));
  // Fixed-width ranks from the hotel down, which then sort as text.
  const positionOf = (item: Item): string =>
    keyOf(item)
      .map((_, depth, key) => ranks.get(key.slice(0, depth + 1).join('/')) ?? ranks.size)
      .map((rank) => String(rank).padStart(6, '0'))
      .join('');
  return members
    .map((item) => ({ item, position: positionOf(item) }))
    .sort((a, b) => Number(a.position > b.position) - Number(a.position < b.position))
    .map(({ item }) => item);
}
