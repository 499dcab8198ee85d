import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './PageHero.mapper.ts';
import { stories } from './PageHero.stories.ts';

test('shows the words in the elements that the editor chose, over the picture', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, '.hero')).toMatchObject([
    { 'data-module': 'pageHero', 'data-module-id': 'M04' },
  ]);
  expect(findElements(html, 'h1')).toMatchObject([{ text: 'Water, light and silence' }]);
  expect(findElements(html, '.eyebrow')).toMatchObject([{ tag: 'p', text: 'Spa' }]);
  expect(findElements(html, '.on-picture')).toHaveLength(1);
  expect(html).not.toContain('<script');
});

test('loads its picture lazily when it does not open the page', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'img')).toMatchObject([{ loading: 'lazy' }]);
});

test('stands on the dark colour when it has no picture', async () => {
  const { html } = await renderStory(mapper, stories.WithoutPicture);
  expect(findElements(html, '.inverse')).toHaveLength(1);
  expect(findElements(html, 'picture')).toEqual([]);
});

test('is left out, and logged, without a title', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState);
  expect(html.trim()).toBe('');
  expect(logs).toMatchObject([{ event: 'module.hidden', field: 'title' }]);
});
