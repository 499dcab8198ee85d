import { expect, test } from 'vitest';
import { stayFromNavarino } from './navarino.ts';
import { NEW_STAY } from './stay.ts';

const known = { ...NEW_STAY, arrive: '2027-03-10', depart: '2027-03-11', promo: 'SUN' };

test('takes what the widget answers, and the rest from our form', () => {
  const answer = { checkIn: '2027-05-01', checkOut: '2027-05-04', adults: '3', children: 1 };
  expect(stayFromNavarino(answer, known)).toEqual({
    ...known,
    arrive: '2027-05-01',
    depart: '2027-05-04',
    rooms: [{ adults: 3, childAges: [null] }],
  });
});

test.each([undefined, 'done', { checkIn: '05/01/2027' }, { adults: 2, children: 1e12 }])(
  'keeps our own choices when it answers %j',
  (answer) => expect(stayFromNavarino(answer, known)).toEqual(known),
);
