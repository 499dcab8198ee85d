import { expect, test } from 'vitest';
import { noticesOfValue, readValue } from '#tests/reading.ts';
import { coordinates } from './coordinates.ts';

test.each([
  '32.6445, -16.9215',
  ' (32.6445,-16.9215) ',
  '32.6445\t−16.9215',
  '32,6445, -16,9215',
  '32,6445; -16,9215',
  '32.6445° N, 16.9215° W',
  '32,6445 N 16,9215 O',
  `32°38'40.2"N 16°55'17.4"W`,
  '32º 38’ 40,2” N, 16º 55’ 17,4” O',
  `N 32° 38.67' W 016° 55.29'`,
  'geo:32.6445,-16.9215',
  'https://www.google.com/maps/place/Sea+West/@32.6,-16.9,17z/data=!3m1!8m2!3d32.6445!4d-16.9215',
  'https://www.google.pt/maps/@32.6445,-16.9215,17z',
  'https://maps.apple.com/?ll=32.6445%2C-16.9215',
  'https://www.openstreetmap.org/?mlat=32.6445&mlon=-16.9215',
])('reads %s', (typed) => {
  expect(readValue(coordinates(), typed)).toEqual({
    value: { latitude: 32.6445, longitude: -16.9215 },
    reports: [],
  });
});

test('south and east have their signs', () => {
  expect(readValue(coordinates(), '33.86 S, 151.2 E').value).toEqual({
    latitude: -33.86,
    longitude: 151.2,
  });
});

test.each(['32,64', '32.6445', '132.6, -16.9', 'Funchal', 'https://maps.app.goo.gl/AbC123'])(
  'refuses %s, and says so',
  (typed) => {
    expect(readValue(coordinates(), typed).value).toBeUndefined();
    expect(noticesOfValue(coordinates(), typed)).toMatchObject([
      { code: 'coordinates.unreadable' },
    ]);
  },
);
