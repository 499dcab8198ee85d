import { expect, test, vi } from 'vitest';
import { BookingStore } from './booking-store.ts';
import { NEW_STAY, type Stay } from './stay.ts';

function storeWith(stored?: Partial<Stay>) {
  const storage = { read: () => stored && { ...NEW_STAY, ...stored }, write: vi.fn() };
  const track = vi.fn();
  const store = new BookingStore({ storage, track, today: () => '2027-03-10' });
  store.resume();
  return { store, storage, track, stay: () => store.getSnapshot().stay };
}

test('offers tonight to a new guest, and stores nothing until they choose', () => {
  const { stay, storage } = storeWith();
  expect(stay()).toMatchObject({ arrive: '2027-03-10', depart: '2027-03-11' });
  expect(storage.write).not.toHaveBeenCalled();
});

test('takes up earlier choices, but not dates that have passed', () => {
  const future = { arrive: '2027-04-01', depart: '2027-04-05', promo: 'SUN' };
  expect(storeWith(future).stay()).toMatchObject(future);
  expect(storeWith({ ...future, arrive: '2027-03-09' }).stay()).toMatchObject({
    arrive: '2027-03-10',
    depart: '2027-03-11',
    promo: 'SUN',
  });
});

test.each([
  ['2027-04-03', '2027-04-05'],
  ['2027-04-05', '2027-04-06'],
  ['2027-12-31', '2028-01-01'],
  ['', '2027-04-05'],
])('an arrival on "%s" puts the departure on %s', (arrive, depart) => {
  const { store, stay } = storeWith({ arrive: '2027-04-01', depart: '2027-04-05' });
  store.choose({ arrive });
  expect(stay().depart).toBe(depart);
});

test('keeps rooms and guests within their limits, and keeps ages already given', () => {
  const { store, stay } = storeWith();
  store.setRoomCount(9);
  store.setAdults(1, 0);
  store.setChildren(1, 1);
  store.setChildAge(1, 0, 0);
  store.setChildren(1, 2);
  expect(stay().rooms).toHaveLength(5);
  expect(stay().rooms[1]).toEqual({ adults: 1, childAges: [0, null] });
  store.setRoomCount(NaN);
  expect(stay().rooms).toEqual([{ adults: 2, childAges: [] }]);
});

test('tells subscribers with a new snapshot, and never changes the server’s', () => {
  const { store } = storeWith();
  const before = store.getSnapshot();
  const listener = vi.fn();
  const unsubscribe = store.subscribe(listener);
  store.choose({ promo: 'SUN' });
  unsubscribe();
  store.choose({ promo: 'SEA' });
  expect(listener).toHaveBeenCalledTimes(1);
  expect(before.stay.promo).toBe('');
  expect(store.getServerSnapshot()).toEqual({ stay: NEW_STAY, today: '' });
});

test('reports a search without the promo code or ages', () => {
  const { store, track } = storeWith({ promo: 'SECRET', rooms: [{ adults: 1, childAges: [7] }] });
  store.reportSearch('gardens');
  expect(track).toHaveBeenCalledExactlyOnceWith('booking_search', {
    hotel: 'gardens',
    arrive: '2027-03-10',
    depart: '2027-03-11',
    rooms: 1,
    adults: 1,
    children: 1,
    promo: true,
  });
});

/** Each call is a new page in one tab. */
function tab() {
  let stored;
  const storage = { read: () => stored, write: (stay) => (stored = stay) };
  return (...queries: string[]) => {
    const services = { storage, track: vi.fn(), today: () => '2027-03-10' };
    const store = new BookingStore({ ...services, linkQueries: () => queries });
    store.resume();
    return { store, stay: () => store.getSnapshot().stay };
  };
}

test('a campaign follows the guest, and a reload does not undo their changes', () => {
  const open = tab();
  open('?promo=SUN&arrive=2027-04-01').store.choose({ arrive: '2027-05-01' });
  expect(open('').stay()).toMatchObject({ promo: 'SUN', arrive: '2027-05-01' });
  expect(open('?promo=SUN&arrive=2027-04-01').stay().arrive).toBe('2027-05-01');
});

test('a newer campaign’s code replaces the older one’s', () => {
  const open = tab();
  open('?promo=SUN&adult=1');
  expect(open('?rate=BAR', '?promo=SUN&adult=1').stay()).toMatchObject({
    promo: '',
    rate: 'BAR',
    rooms: [{ adults: 1 }],
  });
});

test.each([
  [{ from: '2027-05-01' }, '2027-05-01', '2027-05-04'],
  [{ from: '2027-01-01', to: '2027-12-31' }, '2027-04-01', '2027-04-04'],
  [{ minNights: 5 }, '2027-04-01', '2027-04-06'],
  [{ to: '2027-04-02' }, '2027-04-01', '2027-04-03'],
  [{ to: '2027-03-20', minNights: 2 }, '2027-03-19', '2027-03-21'],
  [{ to: '2027-03-10' }, '2027-03-10', '2027-03-11'],
])('%j moves the dates, until its dialog closes', (product, arrive, depart) => {
  const own = { arrive: '2027-04-01', depart: '2027-04-04' };
  const { store, stay } = storeWith(own);
  store.setProduct(product);
  expect(stay()).toMatchObject({ arrive, depart });
  store.setProduct(undefined);
  expect(stay()).toMatchObject(own);
});

test.each([{ to: '2027-03-09' }, { to: '2027-03-11', minNights: 3 }])(
  'an offer with %j has ended, and its code and limits go',
  (window) => {
    const { store } = storeWith();
    store.setProduct({ name: 'Winter', code: 'COLD', ...window });
    expect(store.getSnapshot().product).toEqual({ name: 'Winter', ended: true });
  },
);
