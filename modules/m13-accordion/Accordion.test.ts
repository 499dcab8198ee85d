import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Accordion.mapper.ts';
import { stories } from './Accordion.stories.ts';
import { anchorFor } from './anchors.ts';

test('every answer is in the HTML, closed, under an anchor made from its question', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'details')).toHaveLength(3);
  expect(findElements(html, '[open]')).toEqual([]);
  expect(findElements(html, '.accordion__answer')[2]).toMatchObject({
    id: 'faq-may-i-bring-my-dog',
    text: 'Small dogs are welcome in the garden rooms.',
  });
});

test('anchors drop accents, and are unique on their own page only', () => {
  const page = {};
  const titles = ['Há estacionamento?', 'Ha estacionamento', '???', '!!!'];
  expect(titles.map((title) => anchorFor(title, page))).toEqual([
    'faq-ha-estacionamento',
    'faq-ha-estacionamento-2',
    'faq',
    'faq-2',
  ]);
  expect(anchorFor('???', {})).toBe('faq');
});

test('a question marked as a paragraph becomes a span, which a summary may hold', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(findElements(html, '.title')).toMatchObject([{ tag: 'span' }]);
});

test('is left out when it has no items', async () => {
  expect((await renderStory(mapper, stories.EmptyState)).html).not.toContain('data-module');
});
