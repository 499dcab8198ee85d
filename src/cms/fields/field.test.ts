import { expect, test } from 'vitest';
import { readValue } from '#tests/reading.ts';
import { readingOf } from '#src/page/context.ts';
import { examplePage } from '#src/page/example-page.ts';
import { blocksJson, headingJson } from '#src/page/story.ts';
import { expandFor } from '../content-types.ts';
import { srcsetOf } from '../media.ts';
import { readFields } from './field.ts';
import {
  blocks,
  choice,
  defineElement,
  heading,
  integer,
  modules,
  pages,
  required,
  responsiveImage,
  text,
  toggle,
} from './index.ts';

const card = defineElement({
  alias: 'card',
  name: 'Card',
  fields: { title: heading(), body: required(text()) },
});

test('an empty value takes the default without a report', () => {
  expect(readValue(toggle({ default: true }), null)).toEqual({ value: true, reports: [] });
  expect(readValue(choice(['2', '3'], { default: '3' }), '')).toEqual({ value: '3', reports: [] });
  expect(readValue(integer({ min: 10, max: 99, default: 50 }), 0)).toEqual({
    value: 50,
    reports: [],
  });
});

test('a value of the wrong type is reported, and counts as empty', () => {
  expect(readValue(text(), 7)).toEqual({
    value: undefined,
    reports: [expect.stringMatching(/^x: .*Expected string/)],
  });
});

test('a bad block is named and left out, and gives back the h1', () => {
  const list = blocksJson(
    'card',
    { title: headingJson('A', 'h1') },
    { title: headingJson('B', 'h1'), body: 'b' },
    { title: headingJson('C', 'h1'), body: 'c' },
  );
  const { value, reports } = readValue(blocks(card), list);
  expect(value.map(({ title }) => `${title.tag} ${title.text}`)).toEqual(['h1 B', 'h2 C']);
  expect(reports).toEqual([
    'x[0].body: is required, but has no usable value',
    expect.stringContaining('x[2].title: A page has only one h1'),
  ]);
});

test('a Single Block reads like a list of one', () => {
  expect(readValue(heading(), headingJson('A').items[0]).value.text).toBe('A');
});

test('either picture alone is both, and a size of 0 is unknown', () => {
  const imageMobile = [{ id: 'a', url: '/media/a/b.jpg', width: 0, height: null, bytes: 0 }];
  const { image } = readFields(
    { image: responsiveImage() },
    { imageMobile },
    readingOf(examplePage(), 'test'),
  );
  expect(image).toEqual({
    desktop: { path: '/media/a/b.jpg' },
    mobile: { path: '/media/a/b.jpg' },
    alt: '',
  });
});

const media = (properties) => [{ id: 'a', url: '/media/a/b.jpg', properties }];

test.each([
  ['the block’s', { altText: 'Own', imageDesktop: media({ altText: 'Mar' }) }, 'Own'],
  ['the media item’s', { altText: ' ', imageDesktop: media({ altText: ' Mar ' }) }, 'Mar'],
  ['in its language', { imageDesktop: media({ altText: 'Mar', altTextEn: 'Sea' }) }, 'Sea'],
  ['the other picture’s', { imageDesktop: media(null), imageMobile: media({ alt: 'Mar' }) }, 'Mar'],
  ['empty if decorative', { decorativeImage: true, imageDesktop: media({ altText: 'Mar' }) }, ''],
  ['missed', { imageDesktop: media({ altText: 7 }) }, '', ['field.noAltText']],
])('a picture’s alt text is %s', (_, properties, alt, codes = []) => {
  const page = examplePage();
  const { image } = readFields({ image: responsiveImage() }, properties, readingOf(page, 'test'));
  expect([image.alt, page.notices.map(({ code }) => code)]).toEqual([alt, codes]);
});

test('a srcset never claims more pixels than the original has', () => {
  expect(srcsetOf({ path: '/media/a/b.jpg', version: 'x', width: 400 })).toBe(
    '/media/a/b.jpg?w=320&v=x 320w, /media/a/b.jpg?w=480&v=x 400w',
  );
  expect(srcsetOf({ path: '/media/a/b.svg', width: 400 })).toBe('/media/a/b.svg');
});

test('expand names only the paths to pages whose properties are read', () => {
  const tile = defineElement({
    alias: 'tile',
    name: '',
    fields: { page: pages({ summary: text() }), link: pages({}) },
  });
  const grid = defineElement({
    alias: 'grid',
    name: '',
    fields: { tiles: blocks(tile), cards: blocks(card) },
  });
  const page = { alias: 'page', name: '', fields: { modules: modules() } };
  expect(expandFor([page], [grid, card])).toBe(
    'properties[modules[properties[tiles[properties[page[properties[imageDesktop,imageMobile]]]]]]]',
  );
  expect(expandFor([page], [card])).toBeUndefined();
});
