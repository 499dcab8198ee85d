import { expect, test } from 'vitest';
import { pageJson } from '#src/page/story.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Listing.mapper.ts';
import { stories } from './Listing.stories.ts';

test('shows a card for each page, a level below its title', async () => {
  const { html, logs } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'h3')).toHaveLength(3);
  expect(findElements(html, '.card__link')[0]).toMatchObject({ href: '/en/rooms/1' });
  expect(logs).toEqual([]);
});

test('names each page’s hotel where it lists those of all', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(findElements(html, '.eyebrow')).toMatchObject([{ text: 'Savoy Signature' }]);
});

test('with nothing to list it is left out, and the editor is told why', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState);
  expect(html.trim()).toBe('');
  expect(logs).toMatchObject([{ event: 'module.hidden', code: 'listing.empty' }]);
});

test('a room’s card books it, an article’s is dated, and an offer’s has its price', async () => {
  const render = async (kind, properties) => {
    const pages = [pageJson('One', '/one/', properties)];
    return (await renderStory(mapper, { properties: { kind, pages } })).html;
  };
  expect(await render('rooms', { roomCode: 'OST' })).toMatch(/href="https:[^"]*room=OST/);
  const article = await render('news', { date: '2026-05-14T00:00:00Z' });
  expect(findElements(article, '.eyebrow')).toMatchObject([{ text: '14 May 2026' }]);
  expect(article).not.toContain('data-book');
  expect(await render('offers', { priceFrom: 240 })).toContain('€240');
});
