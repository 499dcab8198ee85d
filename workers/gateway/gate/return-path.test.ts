import fc from 'fast-check';
import { expect, test } from 'vitest';
import { returnPath } from './return-path.ts';

test('a path keeps its query', () => {
  expect(returnPath('/pt/quartos?page=2')).toBe('/pt/quartos?page=2');
});

test.each([
  'https://x.test',
  '//x.test',
  '/\\x.test',
  '/\t/x.test',
  '/.//x.test',
  'pt',
  '/gate/login',
  '',
])('%j leads to the home page', (asked) => expect(returnPath(asked)).toBe('/'));

test('no text leads a browser off our host', () => {
  const pieces = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '%2e',
    '%2f',
    '\t',
    '\n',
    '@',
    ':',
    'x.test',
    'é',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      const location = returnPath(`/${parts.join('')}`);
      expect(new URL(location, 'https://ours.test').host).toBe('ours.test');
      expect(location).toMatch(/^[!-~]+$/);
    }),
    { numRuns: 3000 },
  );
});
