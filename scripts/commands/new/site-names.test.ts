import { expect, test } from 'vitest';
import { siteByKey } from '#src/sites/addresses.ts';
import { newSiteOf } from './site-names.ts';

test('a key gives a name and a prefix', () => {
  expect(newSiteOf('example-bay', {})).toMatchObject({
    name: 'Example Bay',
    prefix: '/examplebayhotel',
  });
  expect(newSiteOf('example-hotel', {}).prefix).toBe('/examplehotel');
  expect(newSiteOf('example', { prefix: 'bay' }).prefix).toBe('/bay');
});

test.each([
  ['Porto Santo', {}, "is not a site's key"],
  ['../x', {}, "is not a site's key"],
  ['a'.repeat(41), {}, "is not a site's key"],
  ['shared', {}, 'is reserved'],
  ['base', {}, 'themes/base.scss exists already'],
  ['gardens', {}, 'The key gardens is taken by Gardens'],
  ['gardens-hotel', {}, 'The prefix /gardenshotel is taken by Gardens. Give another with --prefix'],
  ['example', { name: 'gardens' }, 'The name gardens is taken'],
  ['example', { name: ' ' }, 'one line of words'],
  ['example', { prefix: '/en' }, 'is a language'],
  ['example', { prefix: '/api' }, 'own routes'],
  ['example', { prefix: '/a/b' }, 'is not a prefix'],
  ['example', { root: siteByKey('gardens').root }, 'is taken by Gardens'],
  ['example', { root: '1234' }, 'is not a GUID'],
  ['example', { like: 'ritz' }, 'There is no theme "ritz"'],
])('refuses %s with %j', (key, options, message) => {
  expect(() => newSiteOf(key, options)).toThrow(message);
});
