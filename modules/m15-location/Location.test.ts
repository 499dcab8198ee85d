import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Location.mapper.ts';
import { stories } from './Location.stories.ts';

const linksOf = async (story) =>
  findElements((await renderStory(mapper, story)).html, 'a').map(({ href }) => href);

test('shows the hotel’s address, and directions to its coordinates, with no script or frame', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'address')[0].text).toMatch(
    /Savoy Palace.*Magnólias.*9000-000 Funchal/,
  );
  expect(findElements(html, 'dd')).toHaveLength(3);
  expect(html).not.toMatch(/<script|<iframe/);
  expect(await linksOf(stories.Default)).toEqual([
    'https://www.google.com/maps/dir/?api=1&destination=32.6445%2C-16.9215',
    'https://maps.apple.com/?daddr=32.6445%2C-16.9215',
  ]);
});

test('another address never leads to the hotel’s coordinates', async () => {
  const [google] = await linksOf({ ...stories.Default, properties: { address: 'Bar & Co\nCais' } });
  expect(new URL(google).searchParams.get('destination')).toBe('Bar & Co, Cais');
});

test('with no address anywhere it has no links, and the editor is told', async () => {
  const { html, logs } = await renderStory(mapper, { properties: {} });
  expect(findElements(html, 'a')).toEqual([]);
  expect(logs).toMatchObject([{ code: 'location.nowhere' }]);
});
