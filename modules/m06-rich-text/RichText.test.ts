import { expect, test } from 'vitest';
import { richTextJson } from '#src/page/story.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './RichText.mapper.ts';
import { stories } from './RichText.stories.ts';

test('sets the text beside its title', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, '.rich-text--titled')).toMatchObject([{ 'data-module-id': 'M06' }]);
  expect(findElements(html, 'a')).toMatchObject([{ href: 'https://example.com/walks' }]);
});

test('keeps to reading width, with no empty header, when it has no title', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(findElements(html, '.container--text')).toHaveLength(1);
  expect(findElements(html, '.section__header')).toEqual([]);
});

test('shows an embedded pull quote', async () => {
  const { html } = await renderStory(mapper, stories.EveryElement);
  expect(findElements(html, '.prose__quote')[0]?.text).toContain('seen the sea hurry');
});

test('lets no script through', async () => {
  const body = richTextJson('<p onclick="run()">Hello</p><script>run()</script>');
  const { html } = await renderStory(mapper, { properties: { body } });
  expect(html).toContain('<p>Hello</p>');
  expect(html).not.toContain('run()');
});

test('is left out when the editor has emptied the text', async () => {
  expect((await renderStory(mapper, stories.EmptyState)).html.trim()).toBe('');
});
