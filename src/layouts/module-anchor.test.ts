import { expect, test } from 'vitest';
import { mapper as cardGrid } from '#modules/m08-card-grid/CardGrid.mapper.ts';
import { stories as cards } from '#modules/m08-card-grid/CardGrid.stories.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { headingJson } from '../page/story.ts';
import { withAnchor } from './module-anchor.ts';

async function rootWith(properties) {
  const story = { ...cards.Default, properties: { ...cards.Default.properties, ...properties } };
  const { html } = await renderStory(cardGrid, story);
  return findElements(html, '[data-module]')[0];
}

test('a rendered module has its anchor, or else one made from its title', async () => {
  const title = headingJson('Água & Sal', null);
  expect((await rootWith({ title })).id).toBe('agua-sal');
  expect((await rootWith({ title, anchor: '#spa' })).id).toBe('spa');
});

test.each([
  ['<p data-module="a" title="1 > 0">b</p>', '<p data-module="a" title="1 > 0" id="$&amp;">b</p>'],
  [
    '<p id="own" data-module="a">b</p>',
    '<p id="own" data-module="a"><span class="visually-hidden" id="$&amp;"></span>b</p>',
  ],
  ['<p>b</p>', '<span class="visually-hidden" id="$&amp;"></span><p>b</p>'],
])('%s is reached by its anchor, and keeps an id of its own', (html, expected) => {
  expect(withAnchor(html, '$&')).toBe(expected);
});
