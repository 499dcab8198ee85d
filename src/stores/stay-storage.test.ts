import { afterEach, expect, test, vi } from 'vitest';
import { stayStorage } from './stay-storage.ts';
import { NEW_ROOM, NEW_STAY } from './stay.ts';

afterEach(() => vi.unstubAllGlobals());

const holding = (text: string) => vi.stubGlobal('sessionStorage', { getItem: () => text });

test('reads a stay back', () => {
  holding(JSON.stringify(NEW_STAY));
  expect(stayStorage.read()).toEqual(NEW_STAY);
});

test.each([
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
