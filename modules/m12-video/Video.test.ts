import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Video.mapper.ts';
import { stories } from './Video.stories.ts';

async function render(properties) {
  const thirdParties = [];
  const { html, logs } = await renderStory(mapper, { properties, page: { thirdParties } });
  const [poster] = findElements(html, 'a');
  const codes = logs.map(({ code }) => code);
  return { html, poster, codes, parties: thirdParties.map(({ name }) => name) };
}

test.each([
  'youtu.be/aB3_dE6-gH9',
  ' www.youtube.com/watch?v=aB3_dE6-gH9 ',
  'Look at this https://youtu.be/aB3_dE6-gH9?si=x thanks',
  '<iframe width="560" src="//www.youtube.com/embed/aB3_dE6-gH9?si=x&amp;a=1" title="x"></iframe>',
])(
  '%s is a link to the film, and nothing in the page is fetched from its host',
  async (videoAddress) => {
    const { html, poster, codes, parties } = await render({ videoAddress });
    expect(poster.href).toBe('https://www.youtube.com/watch?v=aB3_dE6-gH9');
    expect(poster['data-frame']).toContain('youtube-nocookie.com/embed/aB3_dE6-gH9?');
    expect(html).not.toMatch(/<iframe|src="http/);
    expect([codes, parties]).toEqual([[], ['YouTube']]);
  },
);

test('our own file admits no third party, waits for the click, and has its captions', async () => {
  const captions = [{ id: '2', name: 'Words', url: '/media/a/words.vtt' }];
  const { html, codes, parties } = await render({ ...stories.MinimalContent.properties, captions });
  expect(findElements(html, 'video')).toMatchObject([
    { src: '/media/stories/sea.mp4?v=10', preload: 'none' },
  ]);
  expect(findElements(html, 'track')).toMatchObject([{ src: '/media/a/words.vtt' }]);
  expect([codes, parties]).toEqual([[], []]);
});

test('another site’s film is only linked to, and the editor is told', async () => {
  const { poster, codes, parties } = await render({ videoAddress: 'https://example.com/film' });
  expect(poster).toMatchObject({ text: 'Watch the video at example.com' });
  expect(poster).not.toHaveProperty('data-frame');
  expect([codes, parties]).toEqual([['video.linked'], []]);
});

test.each([
  [{ videoAddress: 'javascript:alert(1)' }, ['video.noSource']],
  [{ videoFile: [{ id: '1', url: '/media/a/film.avi' }] }, ['video.notVideo', 'video.noSource']],
])('%j is left out, and says why', async (properties, expected) => {
  const { html, codes } = await render(properties);
  expect([html.trim(), codes]).toEqual(['', expected]);
});
