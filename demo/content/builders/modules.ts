import type { Copy, Draft, Drafts } from './draft.ts';
import { caption, image, type Picture } from './pictures.ts';
import { prose, type Passage } from './prose.ts';
import { block, blocks, heading, link, picked, text, type Block, type Link } from './values.ts';

export interface Titled {
  label?: Copy;
  title: Copy;
}

interface Card {
  title: Copy;
  text: Copy;
  picture: Picture;
  link?: Link;
}

export interface Question {
  ask: Copy;
  answer: Copy;
}

export function titled({ label, title }: Titled, html: 'h1' | 'h2' = 'h2'): Drafts {
  return { label: heading(label, 'p'), title: heading(title, html) };
}

export function heroSlider(slides: readonly (Titled & Card & { loop?: Draft })[]): Block {
  const items = slides.map((slide, index) =>
    block('heroSlide', {
      ...titled(slide, index === 0 ? 'h1' : 'h2'),
      caption: text(slide.text),
      cta: link(slide.link),
      ...image(slide.picture),
      loop: slide.loop,
    }),
  );
  return block('heroSlider', { slides: blocks(items), autoplay: true, interval: 5000 });
}

export function pageHero(hero: Titled & { subtitle: Copy; picture: Picture; loop?: Draft }): Block {
  const subtitle = heading(hero.subtitle, 'p');
  return block('pageHero', {
    ...titled(hero, 'h1'),
    subtitle,
    ...image(hero.picture),
    loop: hero.loop,
  });
}

export function bookingBar(variant: 'inline' | 'overlay' | 'sticky', title?: Copy): Block {
  return block('bookingBar', { title: heading(title, 'h2'), variant, showPromoCode: true });
}

export function richText(section: Titled & { body: readonly Passage[] }): Block {
  return block('richText', { ...titled(section), body: prose(section.body) });
}

export function imageText(section: Titled & Card & { side?: 'left' | 'right' }): Block {
  return block('imageText', {
    ...titled(section),
    body: prose([section.text]),
    cta: link(section.link),
    ...image(section.picture),
    imagePosition: section.side ?? 'left',
  });
}

/** One row: as many columns as cards. */
export function cardGrid(grid: Titled & { cards: readonly Card[] }): Block {
  const cards = grid.cards.map((card) =>
    block('card', {
      title: heading(card.title, 'h3'),
      description: text(card.text),
      link: link(card.link),
      ...image(card.picture),
    }),
  );
  return block('cardGrid', { ...titled(grid), cards: blocks(cards), columns: `${cards.length}` });
}

export function featuredCards(section: Titled & { pages: readonly string[] }): Block {
  return block('featuredCards', { ...titled(section), pages: picked(section.pages) });
}

export function gallery(title: Copy, pictures: readonly Picture[]): Block {
  const images = pictures.map((picture) =>
    block('galleryImage', { caption: (place) => caption(picture, place), ...image(picture) }),
  );
  return block('imageGallery', {
    ...titled({ label: ['Galeria', 'Gallery'], title }),
    images: blocks(images),
  });
}

export function accordion(title: Copy, questions: readonly Question[]): Block {
  const items = questions.map(({ ask, answer }) =>
    block('accordionItem', { title: heading(ask, 'h3'), body: prose([answer]) }),
  );
  return block('accordion', {
    ...titled({ label: ['Perguntas frequentes', 'Questions'], title }),
    items: blocks(items),
    isFaq: true,
  });
}
