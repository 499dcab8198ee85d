import { expect, test } from 'vitest';
import { text } from '../cms/fields/index.ts';
import { definePageType, SITE_ROOT } from '../page/page-type.ts';
import { documentTypesOf } from './document-types.ts';

const type = (alias, more) => definePageType({ alias, name: alias, fields: {}, ...more });

test('either side may say that one type stands under another', () => {
  const types = documentTypesOf([
    type('list', { parents: [SITE_ROOT], children: ['red'] }),
    type('red'),
    type('white', { parents: ['list'] }),
  ]);
  expect(Object.fromEntries(types.map(({ alias, children }) => [alias, children]))).toMatchObject({
    siteRoot: ['list'],
    list: ['red', 'white'],
  });
});

test.each([
  [() => [type('wine', { parents: ['wines'] })], 'wine names "wines" as a parent or child'],
  [() => [type('wine')], 'No editor could create a wine'],
  [() => [type('siteRoot')], 'Two page types have the alias "siteRoot"'],
  [() => [type('wine', { fields: { summary: text() } })], '"summary", which every page has'],
])('a mistake in a declaration is named: %#', (types, message) => {
  expect(() => documentTypesOf(types())).toThrow(message);
});
