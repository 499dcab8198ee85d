import { afterEach, expect, test, vi } from 'vitest';
import { stayStorage } from './stay-storage.ts';
import { NEW_ROOM, NEW_STAY } from './stay.ts';

afterEach(() => vi.unstubAllGlobals());

const holding = (text: string) => vi.stubGlobal('sessionStorage', { getItem: () => text });

test('reads a stay back', () => {
  holding(JSON.stringify(NEW_STAY));
  expect(stayStorage.read()).toEqual(NEW_STAY);
});

test('opens what 0.1.0 stored', () => {
  const stored =
    '{"hotel":"gardens","arrive":"2027-05-01","depart":"2027-05-04","rooms":[{"adults":2,"childAges":[7,null]}],"promo":"SUN"}';
  vi.stubGlobal('sessionStorage', { getItem: (key) => (key === 'savoy.stay.v1' ? stored : null) });
  expect(stayStorage.read()).toEqual(JSON.parse(stored));
});

test.each([
  { rate: 7 },
  { arrive: 'soon' },
  { promo: 7 },
  { rooms: [] },
  { rooms: Array(6).fill(NEW_ROOM) },
  { rooms: [null] },
  { rooms: [{ adults: 0, childAges: [] }] },
  { rooms: [{ adults: 2, childAges: [18] }] },
])('ignores a stored stay with %j', (damage) => {
  holding(JSON.stringify({ ...NEW_STAY, ...damage }));
  expect(stayStorage.read()).toBeUndefined();
});

test('carries on where storage is damaged or refused', () => {
  holding('{');
  expect(stayStorage.read()).toBeUndefined();
  vi.stubGlobal('sessionStorage', undefined);
  expect(() => stayStorage.write(NEW_STAY)).not.toThrow();
});
