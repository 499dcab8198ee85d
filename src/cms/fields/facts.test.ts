import { expect, test } from 'vitest';
import { formatDay } from '#src/i18n/format-day.ts';
import { readingOf } from '#src/page/context.ts';
import { examplePage } from '#src/page/example-page.ts';
import { date, decimal, file, picture } from './index.ts';

function read(field, value) {
  const page = examplePage();
  return [field.read({ it: value }, 'it', readingOf(page, 'test'), 'it'), page.notices.length];
}

test.each([
  ['2026-05-12', '2026-05-12', 0],
  ['2026-05-12T00:00:00', '2026-05-12', 0],
  ['2026-05-12T00:00:00Z', '2026-05-12', 0],
  ['2026-05-12T00:30:00+01:00', '2026-05-12', 0],
  ['0001-01-01T00:00:00', undefined, 0],
  ['2026-02-31', undefined, 1],
  ['12/05/2026', undefined, 1],
])('the date %s is %s', (stored, day, notices) => {
  expect(read(date(), stored)).toEqual([day, notices]);
});

test('a day reads the same in every time zone', () => {
  expect(['en-GB', 'pt-PT'].map((culture) => formatDay('2026-01-01', culture))).toEqual([
    '1 January 2026',
    '1 de janeiro de 2026',
  ]);
});

test.each([
  [{ min: 1, max: 500 }, 249.499, 249.5, 0],
  [{ min: 1, max: 500 }, 0, undefined, 0],
  [{ min: 1, max: 500 }, 2495, undefined, 1],
  [{ min: -180, max: 180, places: 6 }, -16.9241234, -16.924123, 0],
])('a decimal of %j reads %d as %s', (options, stored, value, notices) => {
  expect(read(decimal(options), stored)).toEqual([value, notices]);
});

test('a file has its name, kind and size, and an address that changes with it', () => {
  const menu = { id: 'a', name: 'Dinner menu', url: '/media/abc/Menu.PDF', bytes: 36 };
  expect(read(file(), [menu])).toEqual([
    { href: '/media/abc/Menu.PDF?v=10', name: 'Dinner menu', extension: 'pdf', bytes: 36 },
    0,
  ]);
});

test('a single picture is one property, and serves every width', () => {
  const source = { path: '/media/abc/plan.png', width: 800 };
  expect(picture().properties('plan')).toMatchObject([{ alias: 'plan' }]);
  expect(read(picture(), [{ id: 'a', url: source.path, width: 800 }])[0]).toMatchObject({
    desktop: source,
    mobile: source,
  });
});
