import { expect, test } from 'vitest';
import { languageOf } from './languages.ts';
import { overrideOfPlural, pluralOfOverride } from './plurals.ts';
import { translator } from './translate.ts';

const nights = {
  one: '{count} noc',
  few: '{count} noce',
  many: '{count} nocy',
  other: '{count} nocy',
};
const files = {
  './languages/de.json': { 'a.street': 'Straße', 'a.new': 'TODO New' },
  './languages/de-CH.json': { 'a.street': 'Strasse' },
  './languages/pl.json': { 'a.nights': nights },
};
const language = (code, culture) => languageOf({ code, culture }, files);
const counted = (message) =>
  [1, 2, 5, 22].map((count) =>
    translator({ culture: 'pl-PL', messages: { message } })('message', { count }),
  );

test('a locale reads its country’s file, or else its language’s, or else the built-in words', () => {
  expect(language('ch', 'de-CH').translated('a.street')).toBe('Strasse');
  expect(language('at', 'de-AT').translated('a.street')).toBe('Straße');
  expect(language('de', 'de-DE').translated('a.new')).toBeUndefined();
  expect(language('br', 'pt-BR')).toMatchObject({ tag: 'pt', builtIn: 'pt' });
  expect(language('fr', 'fr-FR')).toMatchObject({ tag: 'en', builtIn: 'en' });
});

test('Polish has its few and many, from a file or from an editor', () => {
  const expected = ['1 noc', '2 noce', '5 nocy', '22 noce'];
  expect(counted(language('pl', 'pl-PL').translated('a.nights'))).toEqual(expected);
  expect(counted(pluralOfOverride('{count} noc | {count} noce | {count} nocy', 'pl-PL'))).toEqual(
    expected,
  );
  expect(pluralOfOverride(overrideOfPlural(nights, 'pl-PL'), 'pl-PL')).toEqual(nights);
  expect(counted(pluralOfOverride('one | more', 'pl-PL'))).toEqual(['one', 'more', 'more', 'more']);
});
