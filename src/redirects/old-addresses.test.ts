import { expect, test } from 'vitest';
import { carryOver, parseTyped } from './old-addresses.ts';

test.each([
  ['/offers/', '', '/offers/'],
  ['offers', '', '/offers'],
  ['offers.html?a=1', '', '/offers.html'],
  ['hotelnext.pt/offers', 'hotelnext.pt', '/offers'],
  ['HTTP://WWW.hotelnext.pt./offers', 'www.hotelnext.pt', '/offers'],
  ['//hotelnext.pt', 'hotelnext.pt', '/'],
  ['localhost:4321/offers', 'localhost', '/offers'],
])('%s has the host "%s" and the path %s', (typed, host, pathname) => {
  expect(parseTyped(typed)).toMatchObject({ host, url: { pathname } });
});

test('a redirect keeps the parameters that its rule did not use, as the guest spelled them', () => {
  const from = new URL('https://example.com/old?ID=3&utm_source=A%20b&page=2');
  expect(carryOver('https://example.com/new?page=2#top', from, ['id=3']).href).toBe(
    'https://example.com/new?page=2&utm_source=A%20b#top',
  );
});
