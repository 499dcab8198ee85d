import { expect, test } from 'vitest';
import { findElements } from '../../tests/find-elements.ts';
import { renderStory } from '../../tests/render-story.ts';
import { mapper } from './ReleasedExample.mapper.ts';
import { stories } from './ReleasedExample.stories.ts';

test('shows its title, description, link and picture', async () => {
  const { html, logs } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'section')).toMatchObject([{ 'data-module-id': 'M900' }]);
  expect(findElements(html, 'h2')).toMatchObject([{ text: 'Released Example' }]);
  expect(findElements(html, '.released-example__description')).toMatchObject([
    { text: 'A few words from an editor.' },
  ]);
  expect(findElements(html, 'a')).toMatchObject([{ href: 'https://example.com/' }]);
  expect(findElements(html, 'img')).toHaveLength(1);
  expect(logs).toEqual([]);
});

test('gives its island the labels of the page’s language', async () => {
  const { html } = await renderStory(mapper, stories.Default, { locale: 'pt' });
  expect(findElements(html, 'astro-island')).toMatchObject([
    { props: expect.stringContaining('Ocultar') },
  ]);
});

test('needs only a title', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(findElements(html, 'h2')).toHaveLength(1);
  expect(findElements(html, 'a')).toEqual([]);
});

test('is left out without a title, and the log says why', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState);
  expect(html.trim()).toBe('');
  expect(logs).toMatchObject([
    { event: 'module.hidden', module: 'releasedExample', field: 'title' },
  ]);
});
