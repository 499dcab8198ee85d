import { expect, test } from 'vitest';
import { SITES } from '#src/sites/sites.ts';
import { memoryDatabase } from '#tests/memory-database.ts';
import { HotelNotices, MAX_NOTICES_LISTED, PAGES_PER_TURN } from './hotel-notices.ts';

const [site] = SITES;
const notice = (item, severity = 'warning') => ({ item, severity, message: { en: 'Wrong.' } });

function hotelOf(size) {
  const ids = Array.from({ length: size }, (_, id) => `${id}`);
  const state = { time: 1e12, version: 'a', checked: [], tagsOf: (id) => [`item:${id}`] };
  const inspector = {
    list: async () => ids.map((id) => ({ id, language: 'en-GB', name: id, url: id })),
    async inspect(id) {
      state.checked.push(id);
      const notices = [notice(id, id === ids.at(-1) ? 'error' : 'warning'), notice('footer')];
      return { report: { notices }, tags: state.tagsOf(id) };
    },
  };
  const database = memoryDatabase();
  const open = () =>
    new HotelNotices({ database, inspector, now: () => state.time++, version: state.version });
  const rechecked = async () => {
    state.checked = [];
    await open().report(site);
    return state.checked;
  };
  return { state, open, rechecked };
}

test('a page is checked again only after one of its tags, a deploy or midnight', async () => {
  const { state, open, rechecked } = hotelOf(3);
  expect(await rechecked()).toEqual(['0', '1', '2']);
  expect(await rechecked()).toEqual([]);
  open().drop(['item:1', 'item:other']);
  expect(await rechecked()).toEqual(['1']);
  expect(await rechecked()).toEqual([]);
  state.version = 'b';
  expect(await rechecked()).toHaveLength(3);
  state.time = Date.parse('2001-09-09T23:59:00Z');
  expect(await rechecked()).toEqual([]);
  state.time = Date.parse('2001-09-10T00:00:01Z');
  expect(await rechecked()).toHaveLength(3);
});

test('a page that changed during its check, or could not be made, is checked again', async () => {
  const { state, open, rechecked } = hotelOf(3);
  const { tagsOf } = state;
  state.tagsOf = (id) => {
    if (id === '0') open().drop(['item:0']);
    return id === '2' ? undefined : tagsOf(id);
  };
  await rechecked();
  expect(await rechecked()).toEqual(['0', '2']);
});

test('a large hotel is checked in turns, and its list is cut short with the errors first', async () => {
  const hotels = hotelOf(600).open();
  expect(await hotels.report(site)).toMatchObject({ pages: 600, pending: 600 - PAGES_PER_TURN });
  while (await hotels.work());
  const { notices, ...counts } = await hotels.report(site);
  expect(counts).toMatchObject({ pending: 0, errors: 1, warnings: 600 });
  expect([notices.length, notices[0].item]).toEqual([MAX_NOTICES_LISTED, '599']);
});
