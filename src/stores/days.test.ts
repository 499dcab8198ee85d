import { afterEach, expect, test, vi } from 'vitest';
import { addDays, formatDays, formatShortDay, isDay, localToday } from './days.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['Pacific/Kiritimati', '2027-03-29'],
  ['Atlantic/Madeira', '2027-03-28'],
  ['Pacific/Pago_Pago', '2027-03-27'],
])('in %s only today differs', (zone, today) => {
  vi.stubEnv('TZ', zone);
  vi.setSystemTime('2027-03-28T10:30:00Z');
  expect(localToday()).toBe(today);
  expect(addDays('2027-03-27', 2)).toBe('2027-03-29');
  expect(formatDays('2027-03-27', '2027-03-29', 'en-GB')).toMatch(/^27\s?–\s?29 Mar$/);
});

test.each(['', '2027-02-29', '2027-13-01', '20270-01-01', '1/2/2027', 20270101, null])(
  '%j is not a day',
  (value) => expect(isDay(value)).toBe(false),
);

test('knows leap days, and has no day after the year 9999', () => {
  expect(addDays('2028-02-28', 1)).toBe('2028-02-29');
  expect(addDays('9999-12-31', 1)).toBe('');
});

test.each([
  ['en-GB', '2026-12-23', '23 Dec'],
  ['en-GB', '2027-12-23', '23 Dec 2027'],
  ['pt-PT', '2026-12-23', '23 dez.'],
  ['pt-PT', '2027-12-23', '23 dez. 2027'],
  ['de-DE', '2026-12-23', '23. Dez.'],
])('in %s, %s reads %s', (culture, day, text) =>
  expect(formatShortDay(day, culture, '2026-12-01')).toBe(text),
);

test.each([
  ['2026-12-23', '2026-12-26', '23 dez. – 26 dez.'],
  ['2026-12-30', '2027-01-02', '30 dez. – 2 jan.'],
])('a Portuguese range names its months: %s to %s', (first, last, text) =>
  expect(formatDays(first, last, 'pt-PT')).toBe(text),
);
