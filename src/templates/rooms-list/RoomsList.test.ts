import { expect, test } from 'vitest';
import { pageJson } from '#src/page/story.ts';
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

test('the table compares the rooms that are shown, by what some of them state', async () => {
  const table = async (story) => {
    const { html } = await renderPageStory(pageType, story);
    return findElements(html, 'tr').map(({ text }) => text.replace(/\s+/g, ''));
  };
  expect(await table({ ...stories.Default, query: 'category=room' })).toEqual([
    'RoomSizeSleepsBedView',
    'GardenRoom32m²2King-sizebedGarden',
    'SeaRoom38m²2King-sizebedSea',
  ]);
  expect(await table({ ...stories.Default, query: 'category=suite' })).toEqual([]);
  const listItems = [pageJson('A', '/a/', { area: 20 }), pageJson('B', '/b/')];
  expect(await table({ name: 'Rooms', properties: { listItems } })).toEqual([
    'RoomSize',
    'A20m²',
    'B',
  ]);
});
