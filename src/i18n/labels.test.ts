import { expect, test } from 'vitest';
import { defineLabels, translate } from './labels.ts';

const labels = defineLabels('rooms', {
  count: {
    pt: { one: '{count} quarto', other: '{count} quartos' },
    en: { one: '{count} room', other: '{count} rooms' },
  },
  at: { pt: 'No {hotel}', en: 'At {hotel}' },
});
const reader = (code, culture, labelOverrides = {}) =>
  translate(labels, { locale: { code, culture }, labelOverrides });

test('plurals and numbers follow the language', () => {
  expect([0, 1, 2.5].map((count) => reader('pt', 'pt-PT')('count', { count }))).toEqual([
    '0 quartos',
    '1 quarto',
    '2,5 quartos',
  ]);
});

test('a value is put in as it is', () => {
  expect(reader('en', 'en-GB')('at', { hotel: '$& {hotel}' })).toBe('At $& {hotel}');
});

test('an editor’s label wins, plurals too', () => {
  const t = reader('en', 'en-GB', { 'rooms.count': 'One stay | {count} stays' });
  expect([t('count', { count: 1 }), t('count', { count: 3 })]).toEqual(['One stay', '3 stays']);
});

test('a language without a file reads English until it is overridden', () => {
  expect(reader('cy', 'cy-GB')('at', { hotel: 'X' })).toBe('At X');
  expect(reader('cy', 'cy-GB', { 'rooms.at': 'Yn {hotel}' })('at', { hotel: 'X' })).toBe('Yn X');
});
