import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { siteByKey } from '#src/sites/addresses.ts';
import { testIndex } from '#tests/search/test-index.ts';
import { languageOf } from './languages.ts';
import { folded } from './words.ts';

const CULTURES = { pt: 'pt-PT', en: 'en-GB' };
let publish, search, names;
beforeEach(() => {
  ({ publish, search, names } = testIndex());
});

/** What a query marks in a page of that text, without falling back. */
function marks(locale, text, query) {
  publish('X', { summary: text }, { culture: CULTURES[locale] });
  const { items, partial, correctedQuery } = search(query, { locale });
  if (partial || correctedQuery) return [];
  return items[0]?.excerpt.match(/(?<=<mark>).*?(?=<\/mark>)/g) ?? [];
}
const pairs = (locale, list) => list.split(/,\s+/).map((pair) => [locale, ...pair.split('/')]);

test.each([
  ...pairs(
    'pt',
    `piscina/piscinas, salão/salões, informação/informações, refeição/refeições, pão/pães, cão/cães,
    mão/mãos, mãe/mães, animal/animais, ritual/rituais, hotel/hotéis, pastel/pastéis, fácil/fáceis,
    acessível/acessíveis, disponível/disponíveis, lençol/lençóis, azul/azuis, infantil/infantis,
    jardim/jardins, massagem/massagens, som/sons, pé/pés, bar/bares, flor/flores, luz/luzes, mês/meses,
    país/países, inglês/ingleses, chá/chás, café/cafés, táxi/táxis, spa/spas, menu/menus,
    experiência/experiências, aquecido/aquecidas, reservar/reservas, estacionar/estacionamento,
    cancelar/cancelamento, wi-fi/wifi, wi fi/wifi, e-mail/email, pôr-do-sol/pordosol,
    pequeno-almoço/pequeno almoço, pequeno-almoço/pequenoalmoço, guarda-sol/guarda-sóis,
    pequeno-almoço/pequenos-almoços`,
  ),
  ...pairs(
    'en',
    `pool/pools, beach/beaches, party/parties, activity/activities, child/children, bus/buses,
    park/parking, swim/swimming, book/booked, reserve/reservations, Wi-Fi/wifi, Wi‑Fi/wi fi,
    check-in/checkin, check in/checkin, check-in/check in, sea view/seaviews, o’clock/oclock,
    chef’s/chefs, co-working/coworking, café/cafes`,
  ),
])('in %s, “%s” and “%s” find each other, with or without accents', (locale, one, other) => {
  for (const [text, query] of [
    [one, other],
    [other, one],
  ])
    for (const typed of [query, query.normalize('NFD').replace(/\p{M}/gu, '')])
      expect(folded(marks(locale, text, typed).join('')), typed).toBe(folded(text));
});

test.each([
  ['pt', 'mão', 'mães'],
  ['pt', 'cal', 'cais'],
  ['pt', 'cá', 'cães'],
  ['pt', 'me', 'mês'],
  ['pt', 'amo', 'a mar'],
  ['en', 'with fish', 'wi-fi'],
])('in %s, “%s” is not found by “%s”', (locale, text, query) => {
  expect(marks(locale, text, query)).toEqual([]);
});

test.each([
  ['en', 'Free parking', 'Is there parking?', ['parking']],
  ['en', 'Free parking', "where's the parking", ['parking']],
  ['en', 'A club for children', "children's club", ['club', 'children']],
  ['en', 'Fast Wi-Fi', 'wif', ['Wi-Fi']],
  ['en', 'Who we are', 'who we', ['Who we']],
  ['en', 'What’s on', 'whats on', ['What’s', 'on']],
  ['en', 'Therapy', 'the', ['Therapy']],
  ['pt', 'Piscina aquecida', 'onde é que ficam as piscinas aq', ['Piscina', 'aquecida']],
  ['pt', 'Cães aceites', 'pode-se ter um cao?', ['Cães']],
  ['pt', 'Perto da Sé', 'se', ['Sé']],
])('in %s, “%s” is found by “%s”', (locale, text, query, marked) => {
  expect(marks(locale, text, query)).toEqual(marked);
});

test('exact matches come before other forms and beginnings, and names before text', () => {
  publish('Barco');
  publish('Início', { summary: 'barcos e barracas' });
  publish('Forma', { summary: 'bares bares bares' });
  publish('Exata', { summary: `bar ${'outra coisa '.repeat(200)}` });
  publish('Bares');
  publish('O bar junto ao jardim');
  expect(names('bar').join()).toBe('O bar junto ao jardim,Bares,Exata,Barco,Forma,Início');
});

test('the page of that very name comes first', () => {
  publish('Suite Spa', { summary: 'spa spa spa' });
  publish('Spa', { summary: 'outra coisa '.repeat(50) });
  expect(names('spa')).toEqual(['Spa', 'Suite Spa']);
});

test('a half-typed word finds its completion before what shares its stem', () => {
  publish('A', { summary: 'trata trata trata' });
  publish('B', { summary: 'os nossos tratamentos de rosto' });
  expect(names('tratam')).toEqual(['B', 'A']);
});

test('words that stand together as typed come first, even a stop word', () => {
  publish('A', { summary: 'Check out, check out. In town.' }, { culture: 'en-GB' });
  publish('B', { summary: 'You may check in from three, all year round.' }, { culture: 'en-GB' });
  expect(names('check in', { locale: 'en' })).toEqual(['B', 'A']);
  expect(names('check out', { locale: 'en' })).toEqual(['A', 'B']);
});

test.each([
  ['picsina', 'piscina'],
  ['Uma PISINA?', 'Uma piscina?'],
  ['restorante', 'restaurante'],
  ['estaurante', 'restaurante'],
  ['chekin', 'check-in'],
  ['ginazio', 'ginásio'],
  ['masagens', 'massagem'],
  ['suana', 'sauna'],
  ['mola', undefined],
  ['fauna', undefined],
  ['2041', undefined],
])('the near spelling of “%s” is %s', (query, expected) => {
  publish('Tudo', { summary: 'piscina restaurante check-in ginásio sauna massagem mota 2042' });
  const { correctedQuery, partial } = search(query);
  expect([correctedQuery, partial]).toEqual([expected, undefined]);
});

test('where no page has every word, those with most come first, and the answer says so', () => {
  publish('Sauna');
  publish('Duas', { summary: 'sauna e piscinas' });
  publish('Casa');
  expect(search('sauna piscina heliporto c')).toMatchObject({
    partial: true,
    items: [
      { name: 'Duas', excerpt: '<mark>sauna</mark> e <mark>piscinas</mark>' },
      { name: 'Sauna' },
    ],
  });
  expect(Object.keys(search('sauna piscina')).join()).toBe(
    'query,total,page,pageSize,totalPages,items',
  );
});

test('no spelling comes from another hotel or language, or from a hidden or former page', () => {
  publish('a', { summary: 'segredo' }, { root: siteByKey('saccharum').root });
  publish('b', { summary: 'segredo' }, { culture: 'en-GB' });
  publish('c', { summary: 'segredo', noindex: true });
  publish('Piscina', { summary: 'segredo' });
  expect(search('piscina segerdo').correctedQuery).toBe('piscina segredo');
  publish('Piscina');
  expect(JSON.stringify(search('piscina segerdo'))).not.toContain('segredo');
});

test('a word that only pages of another type have is not respelt', () => {
  publish('Prata');
  publish('Praia', {}, { contentType: 'roomDetailPage' });
  expect(names('prata', { contentTypes: ['roomDetailPage'] })).toEqual([]);
});

test('a page is found by any text that it holds', () => {
  const piece = fc.constantFrom(...'aeosãçßİйω海1-’\'`"*/_. ', 'de', 'ões', '\u0301');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) => {
      fc.pre(/[\p{L}\p{N}]/u.test(text));
      publish('X', { summary: text });
      expect(search(text)).toMatchObject({ total: 1 });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['es-ES', 'habitación', 'habitaciones', 'el'],
  ['fr', 'chambre', 'chambres', 'les'],
  ['de-DE', 'Garten', 'Gärten', 'und'],
  ['it-IT', 'camera', 'camere', 'della'],
  ['nl-NL', 'kamer', 'kamers', 'het'],
  ['pl-PL', 'pokój', 'pokoj', undefined],
])('%s knows %s as %s', (culture, one, other, stopWord) => {
  const { stemsOf, isStopWord } = languageOf(culture);
  const stems = stemsOf(one.toLowerCase());
  expect(stemsOf(other.toLowerCase()).some((stem) => stems.includes(stem))).toBe(true);
  expect(isStopWord(stopWord ?? 'the')).toBe(stopWord !== undefined);
});
