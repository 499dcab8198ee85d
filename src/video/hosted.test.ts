import { expect, test } from 'vitest';
import { hostedVideoAt } from './hosted.ts';

const at = (address: string) => hostedVideoAt(new URL(address));
const YOUTUBE = 'https://www.youtube-nocookie.com/embed/aB3_dE6-gH9?autoplay=1&playsinline=1&rel=0';
const VIMEO = 'https://player.vimeo.com/video/123456789?autoplay=1&dnt=1';
const UNLISTED = VIMEO.replace('?', '?h=0a1b2c3d4e&');

test.each([
  ['https://www.youtube.com/watch?v=aB3_dE6-gH9', YOUTUBE],
  ['http://m.youtube.com/watch?app=desktop&v=aB3_dE6-gH9&utm_source=x', YOUTUBE],
  ['https://www.youtube.com/watch?v=aB3_dE6-gH9&list=RDaB3_dE6-gH9&index=2', YOUTUBE],
  ['https://youtu.be/aB3_dE6-gH9?si=tracking', YOUTUBE],
  ['https://youtube.com/shorts/aB3_dE6-gH9?feature=share', YOUTUBE],
  ['https://www.youtube.com/live/aB3_dE6-gH9', YOUTUBE],
  ['https://studio.youtube.com/video/aB3_dE6-gH9/edit', YOUTUBE],
  ['https://www.youtube.com/v/aB3_dE6-gH9&hl=pt', YOUTUBE],
  ['https://youtu.be/aB3_dE6-gH9?t=90', `${YOUTUBE}&start=90`],
  ['https://www.youtube.com/watch?v=aB3_dE6-gH9#t=1m30s', `${YOUTUBE}&start=90`],
  [
    'https://www.youtube-nocookie.com/embed/aB3_dE6-gH9?start=9&end=20',
    `${YOUTUBE}&start=9&end=20`,
  ],
  [
    'https://www.youtube.com/playlist?list=PL0123456789abcdef',
    `${YOUTUBE.replace('aB3_dE6-gH9', 'videoseries')}&list=PL0123456789abcdef`,
  ],
  ['https://vimeo.com/123456789?share=copy', VIMEO],
  ['https://vimeo.com/123456789#t=1m5s', `${VIMEO}#t=65s`],
  ['https://vimeo.com/channels/staffpicks/123456789', VIMEO],
  ['https://vimeo.com/groups/islands/videos/123456789', VIMEO],
  ['https://vimeo.com/showcase/7654321/video/123456789', VIMEO],
  ['https://vimeo.com/manage/videos/123456789/privacy', VIMEO],
  ['https://vimeo.com/123456789/0a1b2c3d4e', UNLISTED],
  ['https://player.vimeo.com/video/123456789?h=0a1b2c3d4e&badge=0&app_id=1', UNLISTED],
])('%s plays', (address, frame) => {
  const video = at(address);
  expect(video.frame).toBe(frame);
  expect(video.provider.origins.frame).toEqual([new URL(frame).origin]);
  expect(at(video.href).href).toBe(video.href);
});

test.each([
  'https://www.youtube.com/@savoy',
  'https://www.youtube.com/watch?v=short',
  'https://www.youtube.com/embed/live_stream?channel=UC123',
  'https://youtube.com.example.com/watch?v=aB3_dE6-gH9',
  'https://notyoutube.com/watch?v=aB3_dE6-gH9',
  'https://vimeo.com/showcase/7654321',
  'https://vimeo.com/event/7654321',
  'https://vimeo.com/savoy',
])('%s is not a film', (address) => {
  expect(at(address)).toBeUndefined();
});
