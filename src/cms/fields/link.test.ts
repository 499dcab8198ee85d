import { describe, expect, test } from 'vitest';
import { readValue } from '#tests/reading.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { link, richText } from './index.ts';

const PAGE = '11111111-1111-4111-8111-111111111111';
const startItem = (key) => ({ id: siteByKey(key).root, path: key });
const hrefOf = (raw) => readValue(link(), [raw]).value?.href;
const toContent = (key, path, more = {}) =>
  hrefOf({
    linkType: 'Content',
    url: null,
    destinationId: PAGE,
    route: { path, startItem: startItem(key) },
    ...more,
  });

describe.each([
  ['no hostnames', '', (key) => `/${key}/`],
  ['a bare host', '', () => '/'],
  ['a host with the language', '/en', () => '/en/'],
  ['a host with the culture', '/en-gb', () => '/en-gb/'],
])('with %s in Umbraco', (_, prefix, rootPath) => {
  test('a link gets its hotel’s prefix and the language', () => {
    expect(toContent('savoy-palace', `${prefix}/rooms/`)).toBe('/savoypalacehotel/en/rooms');
    expect(toContent('gardens', `${prefix}/spa/`, { queryString: '#hours' })).toBe(
      '/gardenshotel/en/spa#hours',
    );
  });

  test('a link to another host is absolute', () => {
    expect(toContent('hotel-next', `${prefix}/rooms/`)).toBe(
      'http://hotelnext.localhost:4321/en/rooms',
    );
  });

  test('links to the root and to the home page both lead home', () => {
    expect(
      toContent('gardens', rootPath('gardens'), { destinationId: siteByKey('gardens').root }),
    ).toBe('/gardenshotel/en');
    expect(toContent('gardens', `${prefix}/home/`, { destinationType: 'homePage' })).toBe(
      '/gardenshotel/en',
    );
  });

  test('rich text is rewritten alike in both its forms', () => {
    const { id, path } = startItem('hotel-next');
    const markup = `<a href="${prefix}/rooms/?a=1&amp;b=2" data-start-item-id="${id}" data-start-item-path="${path}">x</a>`;
    const route = { path: `${prefix}/rooms/`, queryString: '?a=1&b=2', startItem: { id, path } };
    const json = {
      tag: '#root',
      elements: [{ tag: 'a', attributes: { route }, elements: [{ tag: '#text', text: 'x' }] }],
    };
    const expected = '<a href="http://hotelnext.localhost:4321/en/rooms?a=1&amp;b=2">x</a>';
    expect(readValue(richText(), { markup }).value).toBe(expected);
    expect(readValue(richText(), json).value).toBe(expected);
  });
});

test('a hostname may carry the hotel’s prefix too', () => {
  expect(toContent('gardens', '/gardenshotel/en/spa/')).toBe('/gardenshotel/en/spa');
});

test('a page named like its root is not taken for it', () => {
  expect(toContent('gardens', '/gardens/')).toBe('/gardenshotel/en/gardens');
});

test('a link keeps the language that the editor chose', () => {
  expect(toContent('gardens', '/pt/quartos/', { culture: 'pt-pt' })).toBe(
    '/gardenshotel/pt/quartos',
  );
});

test('an external link’s query is not appended twice', () => {
  expect(
    hrefOf({ linkType: 'External', url: 'https://example.com/?a=1', queryString: '?a=1' }),
  ).toBe('https://example.com/?a=1');
});

test('a file on a CDN is served through our own host', () => {
  expect(
    hrefOf({ linkType: 'Media', url: 'https://cdn.example.com/media/a/menu.pdf#page=2' }),
  ).toBe('/media/a/menu.pdf#page=2');
});

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:alert(1)',
  '\u0001javascript:1',
  'data:text/html,x',
  'vbscript:x',
])('the address %j is dropped and reported', (url) => {
  expect(readValue(link(), [{ linkType: 'External', url }])).toEqual({
    value: undefined,
    reports: ['x[0]: leads to no page, file or safe address'],
  });
});
