import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf } from '../sites/addresses.ts';
import { destinationOf, findListed, rulesIn, tableOf } from './table.ts';

const rules = [
  ['/news/*', 'https://a.example/all'],
  ['/news/2019/*', 'https://a.example/old/*?from=news'],
  ['/news/2019/kept', 'https://a.example/kept'],
  ['/news/*', 'https://a.example/english', ['lang=en']],
  ['/pt/news/2019/may/*', 'https://a.example/may'],
  ['/m*', 'https://a.example/in/*'],
  ['/media/1001/*', 'https://a.example/*'],
  ['/pt/offers/*', 'savoy-signature/pt/offers'],
].map(([from, to, pairs = []], line) => ({
  from: `savoy-signature${from}`,
  to,
  pairs,
  line,
  status: 301,
}));
const table = tableOf(rules);

function destination(path) {
  const url = new URL(`http://localhost${path}`);
  const rule = findListed(table, addressOf(url, 'local'), url.search);
  return rule && destinationOf(rule, rule.to, url);
}

test.each([
  ['/news', '/all'],
  ['/news/a/b?utm=1', '/all?utm=1'],
  ['/news/a?lang=en', '/english'],
  ['/NEWS/2019/Ver%C3%A3o/Menu.PDF', '/old/Ver%C3%A3o/Menu.PDF?from=news'],
  ['/news/2019/$&', '/old/$&?from=news'],
  ['/news/2019/kept', '/kept'],
  ['/news/2019/may/1', '/may'],
  ['/mENU', '/in/ENU'],
  ['/media/1001/A.jpg', '/A.jpg'],
  ['/newsletter', undefined],
  ['/en/news/a', undefined],
  ['/gardenshotel/news/a', undefined],
  ['/media/1002/a.jpg', undefined],
  ['/pt/offers', undefined],
])('the most specific rule leads %s to %s', (path, expected) => {
  expect(destination(path)?.href.replace('https://a.example', '')).toBe(expected);
});

test('the rest never leaves the destination’s host or folder', () => {
  const piece = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '%2e',
    '%2f',
    '@',
    ':',
    'b.example',
    '*',
    'é',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const to = destination(`/m${pieces.join('')}`);
      fc.pre(to !== undefined);
      expect(to.href).toMatch(/^https:\/\/a\.example\/in(\/|$)/);
    }),
  );
});

test('the table gives back the rules that it was made from', () => {
  expect(rulesIn(table).sort((a, b) => a.line - b.line)).toMatchObject(rules);
});
