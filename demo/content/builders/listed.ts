// Offers, news and experiences: pages that a list shows.
import type { Copy, Drafts } from './draft.ts';
import type { Page, Teaser } from './pages.ts';
import { prose, type Passage } from './prose.ts';
import { block, heading, lines, link, text, type Block, type Link } from './values.ts';

const now = new Date();

/** As Umbraco's date picker delivers a day. */
const picked = (day: string): string => `${day.slice(0, 10)}T00:00:00`;

/** Offers move with the calendar, so that none ever ends. Day 0 is the last of the month before. */
function dayAhead(months: number, day: 0 | 1): string {
  const time = Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + months, day);
  return picked(new Date(time).toISOString());
}

const TERMS: readonly Copy[] = [
  [
    'Sujeito a disponibilidade e não acumulável com outras ofertas. Cancelamento gratuito até sete dias antes da chegada. A taxa turística é paga no hotel.',
    'Subject to availability, and not to be combined with another offer. Free to cancel until seven days before arrival. The tourist tax is paid at the hotel.',
  ],
  ['Esta oferta e o seu preço são fictícios.', 'This offer and its price are invented.'],
];

interface Listed extends Teaser {
  key: string;
}

interface Offer extends Listed {
  text: Copy;
  includes: readonly Copy[];
  code: string;
  price?: number;
  nights?: number;
}

interface Experience extends Listed {
  text: Copy;
  includes: readonly Copy[];
  minutes: number;
  price: number;
}

function child(
  { key, name, summary, picture }: Listed,
  contentType: string,
  properties: Drafts,
  modules: readonly Block[] = [],
): Page {
  return { key, name, summary, picture, contentType, properties, modules };
}

export function listing(section: {
  kind: 'offers' | 'news';
  title: Copy;
  allHotels?: boolean;
  link?: Link;
}): Block {
  const { kind, title, allHotels } = section;
  return block('listing', {
    title: heading(title, 'h2'),
    kind,
    allHotels,
    link: link(section.link),
  });
}

export function offersList(list: Omit<Teaser, 'name'>, ...offers: Offer[]): Page {
  const others = listing({
    kind: 'offers',
    title: ['Outras <em>ofertas</em>', 'More <em>offers</em>'],
  });
  const children = offers.map((offer) =>
    child(
      offer,
      'offerDetailPage',
      {
        description: prose([offer.text]),
        inclusions: lines(offer.includes),
        priceFrom: offer.price,
        priceNote: offer.price && text(['por quarto, por noite', 'per room, per night']),
        bookUntil: dayAhead(10, 0),
        stayFrom: dayAhead(1, 1),
        stayUntil: dayAhead(11, 0),
        minNights: offer.nights,
        code: offer.code,
        terms: prose(TERMS),
      },
      offers.length > 2 ? [others] : [],
    ),
  );
  const name = ['Ofertas', 'Offers'] as const;
  return { ...list, name, key: 'offers', contentType: 'offersListPage', modules: [], children };
}

export function article(page: Listed & { date: string; body: readonly Passage[] }): Page {
  return child(page, 'newsDetailPage', { date: picked(page.date), body: prose(page.body) });
}

export function experiencesList(
  list: Listed & { when: Copy; where: Copy },
  ...experiences: Experience[]
): Page {
  const children = experiences.map((experience) =>
    child(experience, 'experienceDetailPage', {
      description: prose([experience.text]),
      inclusions: lines(experience.includes),
      duration: text([`${experience.minutes} minutos`, `${experience.minutes} minutes`]),
      schedule: lines([list.when]),
      place: text(list.where),
      priceFrom: experience.price,
      priceNote: text(['por pessoa', 'per person']),
      reservationLink: link({ to: 'contact', text: ['Pedir uma marcação', 'Ask for a time'] }),
    }),
  );
  return { ...child(list, 'experiencesListPage', {}), children };
}
