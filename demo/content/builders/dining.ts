import type { Copy } from './draft.ts';
import { menuPdf } from './menu-pdf.ts';
import { featuredCards } from './modules.ts';
import type { Page, Teaser } from './pages.ts';
import { prose } from './prose.ts';
import { lines, link, text } from './values.ts';

const DRESS_CODES = {
  elegant: ['Elegante', 'Elegant'],
  smart: ['Casual elegante', 'Smart casual'],
  casual: ['Informal', 'Casual'],
} as const;

const SITTINGS = {
  breakfast: ['Pequeno-almoço: 7h30 às 11h00', 'Breakfast: 7.30am to 11am'],
  lunch: ['Almoço: 12h30 às 15h30', 'Lunch: 12.30pm to 3.30pm'],
  tea: ['Chá: 15h30 às 18h00', 'Afternoon tea: 3.30pm to 6pm'],
  dinner: ['Jantar: 19h00 às 22h30', 'Dinner: 7pm to 10.30pm'],
  bar: ['Bar: 17h00 à 1h00', 'Bar: 5pm to 1am'],
} as const;

const WELCOME: Copy = [
  'A carta segue o que chega nessa manhã. Fale-nos de alergias, de preferências ou de uma data a celebrar quando reservar, e a cozinha trata do resto.',
  'The menu follows what comes in that morning. Tell us of allergies, preferences or a date to celebrate when you reserve, and the kitchen will see to the rest.',
];

interface Restaurant extends Teaser {
  key: string;
  cuisine: Copy;
  text: Copy;
  open: readonly (keyof typeof SITTINGS)[];
  dress: keyof typeof DRESS_CODES;
}

export function diningList(list: Teaser & { restaurants: readonly Restaurant[] }): Page {
  const { restaurants, ...teaser } = list;
  const children = restaurants.map(({ key, name, summary, picture, ...restaurant }) => ({
    key,
    name,
    summary,
    picture,
    contentType: 'diningDetailPage',
    properties: {
      cuisine: text(restaurant.cuisine),
      description: prose([restaurant.text, WELCOME]),
      openingHours: lines(restaurant.open.map((sitting) => SITTINGS[sitting])),
      dressCode: text(DRESS_CODES[restaurant.dress]),
      menuPdf: restaurant.open.includes('dinner') ? menuPdf : undefined,
      reservationLink: link({ to: 'contact', text: ['Reservar mesa', 'Reserve a table'] }),
    },
    modules: [
      featuredCards({
        title: ['Para outro <em>dia</em>', 'For another <em>day</em>'],
        pages: [...restaurants.map((other) => other.key).filter((other) => other !== key), 'rooms'],
      }),
    ],
  }));
  return { ...teaser, key: 'dining', contentType: 'diningListPage', modules: [], children };
}
