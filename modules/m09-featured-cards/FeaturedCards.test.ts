import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './FeaturedCards.mapper.ts';
import { stories } from './FeaturedCards.stories.ts';

test('links to each picked page in the language of the guest, with no script', async () => {
  const { html } = await renderStory(mapper, stories.TwoPages, { locale: 'pt' });
  expect(findElements(html, 'a').map(({ href }) => href)).toEqual(['/pt/dining', '/pt/spa']);
  expect(findElements(html, '.card__actions')).toMatchObject([
    { text: 'Descobrir' },
    { text: 'Descobrir' },
  ]);
  expect(findElements(html, 'picture')[0]?.style).toBe('--frame:16/9;--frame-desktop:16/9');
  expect(html).not.toContain('<script');
});

test.each([
  ['Default', 1],
  ['TwoPages', 0],
] as const)('leaves no card alone on the last row of %s', async (story, leading) => {
  const { html } = await renderStory(mapper, stories[story]);
  expect(findElements(html, '.featured-cards__leading')).toHaveLength(leading);
});

test.each([
  ['Default', 'h3'],
  ['MinimalContent', 'h2'],
] as const)('skips no heading level in %s', async (story, tag) => {
  const { html } = await renderStory(mapper, stories[story]);
  expect(findElements(html, '.title--small')[0]?.tag).toBe(tag);
});

test('is left out when no picked page is published', async () => {
  expect((await renderStory(mapper, stories.EmptyState)).html.trim()).toBe('');
});
