import { expect, test } from 'vitest';
import { picture } from '#src/cms/fields/picture.ts';
import { examplePage } from '#src/page/example-page.ts';
import { noticesOfValue, readValue } from '#tests/reading.ts';
import { sharePictureOf } from './share-picture.ts';

const picked = (name, rest = {}) => [{ id: 'a', url: `/media/a/${name}`, ...rest }];
const pictureOf = (...args) => readValue(picture(), picked(...args)).value;

test.each([
  ['wide.webp', 2560, 1440, [1280, 720]],
  ['tall.png', 1000, 4000, [320, 1280]],
  ['small.gif', 400, 300, [400, 300]],
])('%s is shared at the size that it will have', (name, width, height, size) => {
  const shared = sharePictureOf([pictureOf(name, { width, height })], examplePage());
  expect(shared.url).toMatch(new RegExp(`^http://.*/media/a/${name}\\?share=1$`));
  expect([shared.width, shared.height]).toEqual(size);
});

test.each([
  ['logo.svg', {}],
  ['huge.jpg', { bytes: 20_000_001 }],
])('%s gives way to the site’s picture, with a notice', (name, rest) => {
  const page = examplePage();
  const shared = sharePictureOf([pictureOf(name, rest), pictureOf('site.jpg')], page);
  expect(shared.url).toContain('site.jpg');
  expect(JSON.stringify(page.notices)).toContain(`cannot show the picture ${name}`);
});

test.each([
  ['huge.jpg', { bytes: 20_000_001 }, ['media.tooLarge']],
  ['vast.png', { width: 12_000, height: 9000 }, ['media.tooLarge']],
  ['phone.HEIC', {}, ['media.rareFormat']],
  ['large.jpg', { bytes: 20_000_000 }, []],
])('an editor who picks %s is told what guests will get', (name, rest, codes) => {
  expect(noticesOfValue(picture(), picked(name, rest)).map(({ code }) => code)).toEqual(codes);
});
