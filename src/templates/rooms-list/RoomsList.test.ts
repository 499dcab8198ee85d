import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderPageStory } from '#tests/render-story.ts';
import { pageType } from './RoomsList.page.ts';
import { stories } from './RoomsList.stories.ts';

test('a category shows its own rooms, and marks its filter', async () => {
  const { html } = await renderPageStory(pageType, { ...stories.Default, query: 'category=suite' });
  expect(findElements(html, '.card__link')).toMatchObject([
    { text: expect.stringContaining('Ocean Suite') },
  ]);
  expect(
    findElements(html, '.list__filter').map((link) => [link.text.trim(), link['aria-current']]),
  ).toEqual([
    ['All', undefined],
    ['Rooms', undefined],
    ['Suites', 'true'],
  ]);
});
