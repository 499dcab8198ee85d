import { expect, test } from 'vitest';
import { languageTagOf } from '../commands/new/language.ts';
import { declaredLabels } from './declared-labels.ts';
import { problemsOf } from './problems.ts';
import { starterOf } from './starter.ts';

const declared = new Map([
  ['a.at', { pt: 'No {hotel}', en: 'At {hotel}' }],
  [
    'a.nights',
    {
      pt: { one: 'Uma noite', other: '{count} noites' },
      en: { one: 'A night', other: '{count} nights' },
    },
  ],
]);
const german = { 'a.at': 'Im {hotel}', 'a.nights': { one: 'Eine Nacht', other: '{count} Nächte' } };

test.each([
  [{}, []],
  [{ 'a.at': undefined, 'a.ta': 'Im' }, ['Missing: a.at', 'Unknown: a.ta']],
  [{ 'a.at': 'TODO At {hotel}' }, ['Still marked TODO: a.at']],
  [{ 'a.at': 'Im {Hotel}' }, ['a.at lacks {hotel}.', 'a.at has {Hotel}, which nothing fills.']],
  [{ 'a.at': ' ' }, ['a.at must be a text that is not empty, or plural forms.']],
  [{ 'a.at': null }, ['a.at must be a text that is not empty, or plural forms.']],
  [{ 'a.at': { one: 'a', other: 'b' } }, ['a.at counts nothing, so it must be one text.']],
  [{ 'a.nights': '{count} Nächte' }, ['a.nights must have the plural forms one, other.']],
  [{ 'a.nights': { one: 'Nacht', other: 'Nächte' } }, ['a.nights (other) lacks {count}.']],
])('a German file changed by %j', (change, problems) => {
  const file = JSON.parse(JSON.stringify({ ...german, ...change }));
  expect(problemsOf(file, 'de-DE', declared)).toEqual(problems);
});

test('each culture is asked for its own plural forms', () => {
  expect(problemsOf(german, 'fr-FR', declared)).toEqual([]);
  expect(problemsOf({ ...german, 'a.nights': '{count}泊' }, 'ja-JP', declared)).toEqual([]);
  expect(problemsOf(german, 'pl-PL', declared)).toEqual([
    'a.nights must have the plural forms one, few, many, other.',
  ]);
  const nights = { one: 'ночь', few: '{count} ночи', many: '{count} ночей', other: '{count} ночи' };
  expect(problemsOf({ ...german, 'a.nights': nights }, 'ru-RU', declared)).toEqual([
    'a.nights (one) lacks {count}.',
  ]);
});

test.each(['de', 'pl', 'ja'])('a starter in %s lacks nothing but its translation', (tag) => {
  const labels = declaredLabels();
  expect([...labels.keys()]).toEqual(expect.arrayContaining(['gate.title', 'header.book']));
  expect(problemsOf(starterOf(tag, labels), tag, labels)).toEqual([
    `Still marked TODO: ${[...labels.keys()].join(', ')}`,
  ]);
});

test('a language is named by its code, in any case', () => {
  expect(['DE', 'de-ch', 'pt-BR'].map(languageTagOf)).toEqual(['de', 'de-CH', 'pt-BR']);
  for (const code of ['german', 'zz', 'de_DE', '../de', ''])
    expect(() => languageTagOf(code)).toThrow('is not a language');
  expect(() => languageTagOf('en')).toThrow('needs no file');
});
