// Location, venues, quotes and awards, the call-to-action band and the alert.
import type { Copy, Draft } from './draft.ts';
import { titled, type Titled } from './modules.ts';
import { image, type Picture } from './pictures.ts';
import { prose } from './prose.ts';
import { block, blocks, link, text, type Block, type Link } from './values.ts';

export interface Whereabouts {
  text: Copy;
  picture: Picture;
  /** Minutes by car. */
  to: { airport: number; centre: number; forest: number };
}

export function location({ text: body, picture, to }: Whereabouts): Block {
  const near = (place: Copy, minutes: number): Block =>
    block('nearbyPlace', {
      place: text(place),
      distance: text([`${minutes} minutos de carro`, `${minutes} minutes by car`]),
    });
  return block('location', {
    ...titled({
      label: ['Localização', 'Location'],
      title: ['Onde <em>estamos</em>', 'Where we <em>are</em>'],
    }),
    body: prose([body]),
    nearby: blocks([
      near(['Aeroporto', 'Airport'], to.airport),
      near(['Centro do Funchal', 'Funchal centre'], to.centre),
      near(['Floresta', 'Laurel forest'], to.forest),
    ]),
    ...image(picture),
  });
}

interface Venue {
  name: Copy;
  text: Copy;
  picture: Picture;
  /** Its area and height, and its guests in each layout. */
  facts: Record<string, number>;
}

export function venues(title: Copy, list: readonly Venue[]): Block {
  const items = list.map(({ name, text: description, picture, facts }) =>
    block('venue', {
      venueName: text(name),
      description: text(description),
      ...facts,
      ...image(picture),
    }),
  );
  return block('venues', {
    ...titled({ label: ['Espaços', 'Venues'], title }),
    items: blocks(items),
  });
}

/** Each quote and award says that it is invented. */
export function praise({ quotes, awards = [] }: { quotes: Copy[]; awards?: Copy[] }): Block {
  const attribution = text(['Hóspede fictício', 'An invented guest']);
  const detail = text(['Prémio fictício', 'An invented award']);
  return block('quotesAndAwards', {
    ...titled({
      label: ['Elogios', 'Kind words'],
      title: ['O que se <em>diz</em>', 'What they <em>say</em>'],
    }),
    quotes: blocks(quotes.map((quote) => block('guestQuote', { quote: text(quote), attribution }))),
    awards: blocks(awards.map((name) => block('award', { awardName: text(name), detail }))),
  });
}

export function ctaBand(band: Titled & { text: Copy; picture?: Picture; link: Link }): Block {
  return block('ctaBand', {
    ...titled(band),
    description: text(band.text),
    cta: link(band.link),
    ...(band.picture && image(band.picture)),
    showBook: true,
  });
}

export function alert(message: Copy, target: Link): Draft {
  return blocks([block('alertBanner', { message: text(message), link: link(target) })]);
}
