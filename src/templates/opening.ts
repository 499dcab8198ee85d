import { mapper as pageHero } from '#modules/m04-page-hero/PageHero.mapper.ts';
import { mapper as heroSlider } from '#modules/m05-hero-slider/HeroSlider.mapper.ts';
import type { Element } from '../cms/answers.ts';
import type { PageFields } from '../page/page-fields.ts';

const HEROES: readonly string[] = [pageHero.alias, heroSlider.alias];

/** The first module, where it is a hero. */
export function editorsHero({ modules: [first] }: PageFields): Element | undefined {
  return first && HEROES.includes(first.contentType) ? first : undefined;
}

/** Then the first picture of the page's list is the first that a guest sees. */
export function opensWithoutPicture(fields: PageFields): boolean {
  return !fields.image && !editorsHero(fields);
}
