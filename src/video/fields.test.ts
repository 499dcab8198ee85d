import { expect, test } from 'vitest';
import { readingOf } from '../page/context.ts';
import { examplePage } from '../page/example-page.ts';
import { pictureJson } from '../page/story.ts';
import { backgroundLoop } from './fields.ts';

test.each([
  ['sea.mp4', 10_000_000, true, []],
  ['sea.WEBM', null, true, []],
  ['sea.mp4', 10_000_001, true, ['video.loopTooLarge']],
  ['sea.mov', 1000, true, ['video.notVideo']],
  ['sea.mp4', 1000, false, ['video.loopWithoutPicture']],
])('a loop %s of %s bytes (poster: %s) gives %j', (name, bytes, poster, codes) => {
  const page = examplePage();
  const loop = [{ id: '1', name, url: `/media/a/${name}`, bytes }];
  const source = { loop, ...(poster && pictureJson('sea')) };
  const video = backgroundLoop().read(source, 'loop', readingOf(page, 'pageHero'), 'loop');
  expect(page.notices.map(({ code }) => code)).toEqual(codes);
  expect(video?.name).toBe(codes.length === 0 ? name : undefined);
});
