import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './CtaBand.mapper.ts';
import { stories } from './CtaBand.stories.ts';

test('its Book button takes the code to the booking engine, beside the editor’s link', async () => {
  const [book, link] = findElements((await renderStory(mapper, stories.Default)).html, 'a');
  expect(Object.fromEntries(new URL(book.href).searchParams)).toMatchObject({
    hotel: '7990',
    rate: 'SEA',
  });
  expect(link).toMatchObject({ href: 'https://example.com/rooms', text: 'See the rooms' });
});

test('without the Book button, the link is the main one', async () => {
  const properties = { ...stories.Default.properties, showBook: false };
  const { html } = await renderStory(mapper, { properties });
  expect(findElements(html, 'a')).toMatchObject([{ class: 'button', text: 'See the rooms' }]);
});
