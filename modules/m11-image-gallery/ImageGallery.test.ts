import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './ImageGallery.mapper.ts';
import { stories } from './ImageGallery.stories.ts';
import { tileOf } from './mosaic.ts';

test('each picture links to its large file, and shows its caption', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'a').map(({ href }) => href)).toEqual(
    ['room', 'sea', 'pool'].map((scene) => `/media/stories/${scene}-1-desktop.jpg?w=1920`),
  );
  expect(findElements(html, 'figcaption')[1].text).toBe('The bay at dusk');
});

test('the island’s props do not grow with the pictures', async () => {
  const propsOf = async (story) =>
    findElements((await renderStory(mapper, story)).html, 'astro-island')[0].props;
  expect(await propsOf(stories.FivePictures)).toBe(await propsOf(stories.MinimalContent));
});

test('any number of pictures fills its rows', () => {
  const cells = { whole: 6, feature: 8, half: 3, third: 2 };
  for (let total = 1; total <= 30; total++) {
    const tiles = Array.from({ length: total }, (_, index) => cells[tileOf(index, total)]);
    expect(tiles.reduce((sum, size) => sum + size) % 6, `${total} pictures`).toBe(0);
  }
});

test('is left out when it has no pictures', async () => {
  expect((await renderStory(mapper, stories.EmptyState)).html).not.toContain('data-module');
});
