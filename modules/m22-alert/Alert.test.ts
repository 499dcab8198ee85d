import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Alert.mapper.ts';
import { stories } from './Alert.stories.ts';

const idOf = async (message, site = 'gardens') => {
  const { html } = await renderStory(mapper, { properties: { message } }, { site });
  return findElements(html, 'aside')[0]['data-alert'];
};

test('is the same alert only for the same words in the same hotel', async () => {
  const id = await idOf('Closed.');
  expect(await idOf('Closed.')).toBe(id);
  expect(await idOf('Open.')).not.toBe(id);
  expect(await idOf('Closed.', 'saccharum')).not.toBe(id);
});

test('a preview always shows it', async () => {
  expect((await renderStory(mapper, stories.Default)).html).toContain('<script');
  const page = { preview: { editUrl: '#' } };
  expect((await renderStory(mapper, { ...stories.Default, page })).html).not.toContain('<script');
});
