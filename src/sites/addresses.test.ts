import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addressOf, canonicalPath, originOf, siteByKey, urlOf } from './addresses.ts';
import { SITES } from './sites.ts';

function resolve(url, environment = 'production') {
  const address = addressOf(new URL(url), environment);
  return address && [address.site.key, address.locale?.code, address.path];
}

describe('an address', () => {
  test.each([
    ['https://www.savoysignature.com/pt', ['savoy-signature', 'pt', '']],
    ['https://savoysignature.com./GardensHotel//EN/Rooms/', ['gardens', 'en', '/rooms']],
    ['https://www.savoysignature.com/gardenshotel', ['gardens', undefined, '']],
    [
      'https://www.savoysignature.com/gardenshotel-x/pt',
      ['savoy-signature', undefined, '/gardenshotel-x/pt'],
    ],
    ['https://www.savoysignature.com/ptx', ['savoy-signature', undefined, '/ptx']],
    ['https://hotelnext.pt/gardenshotel/pt', ['hotel-next', undefined, '/gardenshotel/pt']],
    ['https://example.com/pt', undefined],
    ['http://localhost/pt', undefined],
  ])('%s resolves by host and whole segments', (url, expected) => {
    expect(resolve(url)).toEqual(expected);
  });

  test.each(['local', 'dev', 'stage', 'production'])(
    'every site has its own in %s',
    (environment) => {
      for (const site of SITES) {
        for (const locale of site.locales) {
          const url = urlOf(site, locale, '/a', { environment, port: '4321' });
          expect(resolve(url, environment)).toEqual([site.key, locale.code, '/a']);
        }
      }
    },
  );

  test('a site without a host says where to add one', () => {
    const site = { ...siteByKey('gardens'), hosts: { qa: [] } };
    expect(() => originOf(site, { environment: 'qa', port: '' })).toThrow(
      /gardens has no qa host.*sites\.ts/,
    );
  });
});

describe('a canonical path', () => {
  test('has one spelling for accents', () => {
    const spellings = ['/Suíte', '/su%c3%adte', '/SU%C3%8DTE/', '/sui\u0301te'];
    expect(new Set(spellings.map(canonicalPath))).toEqual(new Set(['/su%C3%ADte']));
  });

  test('is reached in one step, even through a browser', () => {
    const piece = fc.oneof(
      fc.constantFrom('/', '//', '%', '%2F', '%2e', '.', '..', '%25', '%41', 'İ', '\\', '%ff'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const sent = (path) => new URL(`https://hotelnext.pt/pt/${path}`).pathname;
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const canonical = canonicalPath(sent(pieces.join('')));
        expect(new URL(`https://hotelnext.pt${canonical || '/'}`).pathname).toBe(canonical || '/');
        expect(canonicalPath(canonical)).toBe(canonical);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
