import { expect, test } from 'vitest';
import { blocksJson, pictureJson } from '#src/page/story.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Quotes.mapper.ts';
import { stories } from './Quotes.stories.ts';

test.each([
  ['“Lovely.”', 'Lovely.'],
  ['« Magnífico »', 'Magnífico'],
  ['"Calm" and "kind"', '"Calm" and "kind"'],
  ['<b>Five</b> stars', '<b>Five</b> stars'],
])('the quote %s reads %s', async (quote, text) => {
  const properties = { quotes: blocksJson('guestQuote', { quote }) };
  const { html } = await renderStory(mapper, { properties });
  expect(findElements(html, 'blockquote')).toMatchObject([{ text }]);
});

test('awards alone are enough, each with its badge or a wreath', async () => {
  const badge = pictureJson('sea').imageDesktop;
  const awards = blocksJson('award', { awardName: 'One', badge }, { awardName: 'Two' });
  const { html, logs } = await renderStory(mapper, { properties: { awards } });
  expect(findElements(html, '.quotes__badge')).toMatchObject([{ tag: 'picture' }, { tag: 'svg' }]);
  expect(logs).toEqual([]);
});

test('is left out, and logged, with neither quotes nor awards', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState);
  expect(html.trim()).toBe('');
  expect(logs).toMatchObject([{ event: 'module.hidden', field: 'quotes' }]);
});
