import { mapper as pageHero } from '#modules/m04-page-hero/PageHero.mapper.ts';
import { mapper as heroSlider } from '#modules/m05-hero-slider/HeroSlider.mapper.ts';
import type { Element } from '../cms/answers.ts';
import type { Picture } from '../cms/fields/picture.ts';
import type { List } from '../page/list.ts';
import type { PageFields } from '../page/page-fields.ts';
import { CARD_SIZES, columnsFor } from '../ui/card-sizes.ts';

const HEROES: readonly string[] = [pageHero.alias, heroSlider.alias];

/** The first module, where it is a hero. */
export function editorsHero({ modules: [first] }: PageFields): Element | undefined {
  return first && HEROES.includes(first.contentType) ? first : undefined;
}

/** Then the first picture of the page's list is the first that a guest sees. */
export function opensWithoutPicture(fields: PageFields): boolean {
  return !fields.image && !editorsHero(fields);
}

/** The props with which a `Card` shows the picture of one of a list's items. */
export function cardPicture<Item extends { image: Picture | undefined }>(
  item: Item,
  list: List<Item>,
  fields: PageFields,
): { picture: Picture | undefined; sizes: string; priority: boolean } {
  return {
    picture: item.image,
    sizes: CARD_SIZES[columnsFor(list.total)],
    priority: item === list.items[0] && opensWithoutPicture(fields),
  };
}
