import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './ImageText.mapper.ts';
import { stories } from './ImageText.stories.ts';

test('shows a 3:2 picture, the text and the call to action, with no script', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'picture')[0]?.style).toBe('--frame:3/2;--frame-desktop:3/2');
  expect(findElements(html, 'h2')).toMatchObject([{ text: 'Madeira begins at the door' }]);
  expect(findElements(html, 'a')).toMatchObject([
    { href: 'https://example.com/experiences', text: 'See experiences' },
  ]);
  expect(html).not.toContain('<script');
});

test.each([
  ['Default', '.split--left'],
  ['PictureOnTheRight', '.split--right'],
  ['WithoutPicture', '.container--text'],
] as const)('lays %s out as %s', async (story, layout) => {
  expect(findElements((await renderStory(mapper, stories[story])).html, layout)).toHaveLength(1);
});

test('is left out without a title', async () => {
  expect((await renderStory(mapper, stories.EmptyState)).html.trim()).toBe('');
});
