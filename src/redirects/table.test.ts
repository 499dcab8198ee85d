import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf } from '../sites/addresses.ts';
import { findListed, keyOf, tableOf } from './table.ts';
import { locationOf } from './targets.ts';

const at = (pathname) => addressOf({ hostname: 'localhost', pathname }, 'local');
const rule = (path, line, pairs = []) => ({
  from: keyOf(at(path)),
  pairs,
  status: 301,
  line,
  to: 'x',
});

test('every listed address is found, and no other', () => {
  const path = fc.stringMatching(/^\/[ab][ab.-]{0,3}(\/[ab])?$/);
  fc.assert(
    fc.property(fc.uniqueArray(path, { maxLength: 40 }), path, (paths, other) => {
      const table = tableOf(paths.map((from, line) => rule(from, line)));
      for (const asked of [...paths, other])
        expect(findListed(table, at(asked), '')?.line ?? -1).toBe(paths.indexOf(asked));
    }),
  );
});

test('the rule that names the most of a query wins, in any order and among other parameters', () => {
  const table = tableOf([
    rule('/p', 1),
    rule('/p', 2, ['id=3']),
    rule('/p', 3, ['id=3', 'lang=en']),
  ]);
  const lines = ['', '?id=4', '?utm=a&ID=3', '?lang=en&x&id=3', '?lang=en'].map(
    (search) => findListed(table, at('/p'), search)?.line,
  );
  expect(lines).toEqual([1, 1, 2, 3, 1]);
});

test('rows that share a parameter are not filed together, so a lookup never reads them all', () => {
  const rules = Array.from({ length: 500 }, (_, id) => rule('/p', id, ['a=page', `id=${id}`]));
  const table = tableOf(rules);
  expect(new Set(table.match(/^[^\t]+/gm)).size).toBe(500);
  expect(findListed(table, at('/p'), '?a=page&id=77').line).toBe(77);
});

test('a row without a locale leaves the page of that name alone', () => {
  const table = tableOf([rule('/spa', 1), rule('/pt/old', 2)]);
  expect(findListed(table, at('/pt/spa'), '')).toBeUndefined();
  expect(findListed(table, at('/old'), '').line).toBe(2);
  expect(findListed(table, at('/en/old'), '')).toBeUndefined();
});

test('a destination on one of our hosts follows the environment', () => {
  const stage = { environment: 'stage', port: '' };
  expect(locationOf('hotel-next/pt?a=1', stage)).toBe(
    'https://hotelnext-stage.wycreative.com/pt?a=1',
  );
  expect(locationOf('https://example.com/a', stage)).toBe('https://example.com/a');
});
