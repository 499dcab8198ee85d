import { expect, test } from 'vitest';
import { campaignOf } from './campaign.ts';

const read = (query: string) => campaignOf(query, '2027-03-10');
const room = (adults: number, children = 0) => ({ adults, childAges: Array(children).fill(null) });

test('reads all that a link may say, in any case, among other parameters', () => {
  expect(
    read(
      '?utm_source=mail&Promo=+VERÃO+27&rate=BAR&coupon=A%26B&group=4411&arrive=2027-03-10&depart=2027-03-14&adult=3&child=1&rooms=1',
    ),
  ).toEqual({
    promo: 'VERÃO 27',
    rate: 'BAR',
    coupon: 'A&B',
    group: '4411',
    arrive: '2027-03-10',
    depart: '2027-03-14',
    rooms: [room(3, 1)],
  });
});

test.each([
  'promo=',
  'promo={code}',
  'promo=*|CODE|*',
  'promo=<b>',
  'promo=A%0AB',
  `promo=${'A'.repeat(41)}`,
  'arrive=2027-03-09&depart=2027-03-14',
  'arrive=2027-02-30',
  'arrive=04/05/2027',
  'depart=2027-03-14',
  'adult=0',
  'adult=7',
  'adult=two',
  'adult=1.5',
  'adult=1,1,1,1,1,1',
  'child=-1',
  'child=',
  'rooms=6',
])('passes over %s, and keeps the rest', (bad) => {
  expect(read(`${bad}&rate=BAR`)).toEqual({ rate: 'BAR' });
});

test.each(['', '&depart=2027-04-01', '&depart=soon'])('an arrival with "%s" is one night', (rest) =>
  expect(read(`arrive=2027-04-01${rest}`)).toEqual({ arrive: '2027-04-01', depart: '2027-04-02' }),
);

test.each([
  ['rooms=2', [room(2), room(2)]],
  ['rooms=2&adult=1', [room(1), room(1)]],
  ['adult=2,1&child=0,2', [room(2), room(1, 2)]],
  ['child=1', [room(2, 1)]],
  ['rooms=9&adult=3', [room(3)]],
])('%s gives its rooms', (query, rooms) => expect(read(query).rooms).toEqual(rooms));
