import { expect, test } from 'vitest';
import { blocksJson, headingJson } from '#src/page/story.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './CardGrid.mapper.ts';
import { stories } from './CardGrid.stories.ts';

test.each([
  ['TwoColumns', 2, '640px'],
  ['Default', 3, '416px'],
  ['FourColumns', 4, '304px'],
] as const)(
  '%s has %i columns, and asks for pictures of that width',
  async (story, columns, width) => {
    const { html } = await renderStory(mapper, stories[story]);
    expect(findElements(html, `.cards--${columns}`)).toHaveLength(1);
    expect(findElements(html, '.card')).toHaveLength(columns);
    expect(findElements(html, 'source')[0]?.sizes).toContain(width);
  },
);

test('gives each card one link, named by its title and its call to action', async () => {
  const { html } = await renderStory(mapper, stories.TwoColumns);
  expect(findElements(html, 'a')).toMatchObject([
    {
      href: 'https://example.com/garden',
      text: expect.stringMatching(/^A levada morning.*Discover$/),
    },
    { href: 'https://example.com/table', text: expect.stringMatching(/^Tea at four.*Discover$/) },
  ]);
});

test('keeps markup in a description as text', async () => {
  const cards = blocksJson('card', {
    title: headingJson('Tea'),
    description: '<b>Hot</b> & sweet',
  });
  const { html } = await renderStory(mapper, { properties: { cards } });
  expect(findElements(html, '.card__text')).toMatchObject([{ text: '<b>Hot</b> & sweet' }]);
  expect(findElements(html, 'a')).toEqual([]);
});

test('is left out without cards', async () => {
  expect((await renderStory(mapper, stories.EmptyState)).html.trim()).toBe('');
});
