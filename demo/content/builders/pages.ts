import type { Copy, Draft, Drafts, Language } from './draft.ts';
import { contactForm } from './forms.ts';
import { accordion, pageHero, type Question } from './modules.ts';
import type { Picture } from './pictures.ts';
import { location, type Whereabouts } from './sections.ts';
import type { Block } from './values.ts';

export interface Teaser {
  name: Copy;
  summary: Copy;
  picture: Picture;
}

export interface Page extends Teaser {
  /** Unique within the site. `demoId('<site>/<key>')` is the page's id. */
  key: string;
  contentType: string;
  modules: readonly Block[];
  properties?: Drafts;
  children?: readonly Page[];
  /** The one language in which it is published. */
  only?: Language;
  /** Left out of the menu and the footer's columns. */
  hidden?: boolean;
}

export function homePage(page: Pick<Page, 'summary' | 'picture' | 'modules'>): Page {
  return { ...page, key: 'home', contentType: 'homePage', name: ['Início', 'Home'] };
}

/** Opens with a hero of its name, `title`, summary and picture. */
export function contentPage(
  page: Omit<Page, 'contentType'> & { title?: Copy; loop?: Draft },
): Page {
  const { name, title, summary, picture, loop } = page;
  const hero = pageHero({
    label: title && name,
    title: title ?? name,
    subtitle: summary,
    picture,
    loop,
  });
  return { ...page, contentType: 'contentPage', modules: [hero, ...page.modules] };
}

export function contactPage(
  page: Omit<Teaser, 'name'> & {
    title: Copy;
    intro: Copy;
    questions: readonly Question[];
    where?: Whereabouts;
  },
): Page {
  return {
    key: 'contact',
    contentType: 'contactPage',
    name: ['Contactos', 'Contact'],
    summary: page.summary,
    picture: page.picture,
    modules: [
      contactForm(page),
      ...(page.where ? [location(page.where)] : []),
      accordion(['Antes de <em>chegar</em>', 'Before you <em>arrive</em>'], page.questions),
    ],
  };
}
