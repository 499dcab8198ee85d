import { expect, test } from 'vitest';
import { findingsOf } from './consequences.ts';
import { differencesOf, fileDifferencesOf } from './differences.ts';
import { keyOf } from './entry.ts';

const entry = (id, more = {}) => ({
  ...{ id, culture: 'en-GB', root: 'gardens', contentType: 'roomDetailPage', name: id },
  ...{ path: `/rooms/${id}`, updateDate: '1', hash: 'a', picks: [], parentId: 'rooms', rank: 0 },
  ...more,
});
const SEA = entry('sea');
const HILL = entry('hill', { rank: 1 });
const PICTURE = { id: 'm', name: 'Pool', path: '/media/abc/pool.jpg', stamp: '1' };

function findings(now, { hints = [], files = [PICTURE], removedFrom = () => undefined } = {}) {
  const keyed = (entries) => new Map(entries.map((each) => [keyOf(each), each]));
  const byId = (list) => new Map(list.map((file) => [file.id, file]));
  return findingsOf({
    after: keyed(now),
    differences: differencesOf(keyed([SEA, HILL]), keyed(now)),
    files: byId(files),
    fileDifferences: fileDifferencesOf(byId([PICTURE]), byId(files)),
    foreign: new Set(['theirs']),
    pathsOf: () => [SEA],
    hints,
    removedFrom,
  });
}
const dropped = (...args) => [
  ...new Set(
    findings(...args)
      .flatMap(({ drops }) => drops)
      .map(({ mode, tag }) => (mode === 'invalidate' ? tag : `${mode} ${tag}`)),
  ),
];
const HOTEL = ['site:gardens', 'item:sea', 'index:gardens', 'no-page'];

test.each([
  ['nothing', {}, []],
  ['its text', { updateDate: '2', hash: 'b' }, ['item:sea', 'index:gardens']],
  ['a link in it', { hash: 'b' }, ['item:sea', 'index:gardens']],
  ['its name', { name: 'Ocean' }, HOTEL],
  ['its route', { path: '/suites/sea' }, HOTEL],
  ['the index losing it', { rank: undefined }, []],
  [
    'its hotel',
    { root: 'saccharum' },
    ['site:gardens', 'site:saccharum', 'item:sea', 'index:gardens', 'index:saccharum', 'no-page'],
  ],
])('a change of %s drops what shows it', (_, change, tags) => {
  expect(dropped([{ ...SEA, ...change }, HILL])).toEqual(tags);
});

test('a rename is told before the links that it changed', () => {
  const found = findings([
    { ...SEA, hash: 'b' },
    { ...HILL, name: 'Peak' },
  ]);
  expect(found.map(({ what }) => what)).toEqual(['renamed', 'links']);
});

test('a sort drops the hotel', () => {
  expect(dropped([{ ...SEA, rank: 2 }, HILL])).toContain('site:gardens');
});

test('only a vanished page’s own address is purged outright', () => {
  expect(dropped([HILL])).toEqual([...HOTEL, 'purge url:gardens:/gardenshotel/en/rooms/sea']);
});

test('an edit warms the page, its list and the home page', () => {
  const [{ warm }] = findings([{ ...SEA, hash: 'b' }, HILL]);
  expect(warm.map(({ pathname }) => pathname)).toEqual(
    ['/rooms/sea', '/rooms', ''].map((path) => `/gardenshotel/en${path}`),
  );
});

test('an item that another hotel picks is never widened to its own hotel', () => {
  const coverOf = (picks) =>
    findings([
      { ...SEA, hash: 'b' },
      { ...HILL, picks },
    ])[0].drops[0].cover;
  expect([coverOf([]), coverOf(['sea'])]).toEqual(['site:gardens', undefined]);
});

test('a replaced picture is dropped by id, by folder and from the zone', () => {
  expect(dropped([SEA, HILL], { files: [{ ...PICTURE, stamp: '2' }] })).toEqual([
    'media:m',
    'file:/media/abc',
    'zone /media/abc/pool.jpg',
  ]);
});

test.each([
  ['a known item', { kind: 'published', id: 'sea' }, ['item:sea']],
  ['an item that went and came back', { kind: 'unpublished', id: 'sea' }, HOTEL.slice(0, 2)],
  [
    'an item that came and went',
    { kind: 'published', id: 'x', root: 'gardens' },
    ['site:gardens', 'item:x'],
  ],
  ['another project’s item', { kind: 'published', id: 'theirs' }, []],
  ['a draft moved to the bin', { kind: 'arranged', id: 'x' }, []],
])('with no difference found, a hint for %s drops what it may have touched', (_, hint, tags) => {
  expect(dropped([SEA, HILL], { hints: [hint] })).toEqual(tags);
});

test('a late word of a removal that was already found drops nothing', () => {
  const hints = [{ kind: 'unpublished', id: 'x' }];
  expect(dropped([SEA, HILL], { hints, removedFrom: () => 'gardens' })).toEqual([]);
});
