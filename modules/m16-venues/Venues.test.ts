import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Venues.mapper.ts';
import { stories } from './Venues.stories.ts';

const texts = (html, selector) => findElements(html, selector).map(({ text }) => text);

test('each number stands under its layout, and a blank or 0 is not offered', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(texts(html, 'td').slice(7)).toEqual([
    'Theatre 30',
    'Not offered',
    'Boardroom 16',
    'U-shape 14',
    'Not offered',
    'Not offered',
    'Not offered',
  ]);
});

test('has a column only for a layout that some venue offers', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(texts(html, '[scope]')).toEqual(['Venue', 'Cocktail', 'The Terrace']);
});

test('writes sizes as the language does', async () => {
  const { html } = await renderStory(mapper, stories.Default, { locale: 'pt' });
  expect(texts(html, '.venues__size')).toEqual(['960 m² · 6,5 m de pé-direito', '48,5 m²']);
});
