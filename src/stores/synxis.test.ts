import { expect, test } from 'vitest';
import { NEW_STAY } from './stay.ts';
import { synxisQuery } from './synxis.ts';

const engine = { url: 'https://be.synxis.com/', chain: 25136 };

test('books at chain level without a hotel id, and leaves out what is empty', () => {
  expect(String(synxisQuery(engine, 'pt-PT', { ...NEW_STAY, promo: ' ' }))).toBe(
    'chain=25136&level=chain&locale=pt-PT&rooms=1&adult=2&child=0',
  );
});

test('separates rooms by commas and ages by pipes', () => {
  const rooms = [
    { adults: 2, childAges: [] },
    { adults: 1, childAges: [0, 9] },
  ];
  const query = synxisQuery({ ...engine, hotel: 7990 }, 'en-GB', { ...NEW_STAY, rooms });
  expect(Object.fromEntries(query)).toMatchObject({
    hotel: '7990',
    level: 'hotel',
    rooms: '2',
    adult: '2,1',
    child: '0,2',
    childages: ',0|9',
  });
});

test('sends no ages while one is unknown, and keeps a promo code as text', () => {
  const stay = { ...NEW_STAY, promo: 'A&hotel=1', rooms: [{ adults: 2, childAges: [4, null] }] };
  expect(String(synxisQuery(engine, 'en-GB', stay))).toMatch(/child=2&promo=A%26hotel%3D1$/);
});
