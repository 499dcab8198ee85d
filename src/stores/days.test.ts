import { afterEach, expect, test, vi } from 'vitest';
import { addDays, formatDays, isDay, localToday } from './days.ts';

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
