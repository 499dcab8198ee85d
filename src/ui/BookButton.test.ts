import { expect, test } from 'vitest';
import { examplePage } from '#src/page/example-page.ts';
import { findElements } from '#tests/find-elements.ts';
import { container } from '#tests/render-story.ts';
import BookButton from './BookButton.astro';

async function render(props, example = {}) {
  const locals = { page: examplePage(example) };
  const [link] = findElements(await container.renderToString(BookButton, { props, locals }), 'a');
  const { origin, searchParams } = new URL(link.href);
  return { link, origin, query: Object.fromEntries(searchParams) };
}

test('is a link to the booking engine, with the room and the code', async () => {
  const { link, origin, query } = await render({ kind: 'room', room: 'OS1', code: ' A&B ' });
  expect(origin).toBe('https://be.synxis.com');
  expect(query).toMatchObject({ hotel: '7990', locale: 'en-GB', room: 'OS1', promo: 'A&B' });
  expect(link.text).toContain('Book this room');
});

test('sends a code under the name of its kind', async () => {
  const { query } = await render({ code: 'WINTER', codeType: 'rate' });
  expect(query.rate).toBe('WINTER');
  expect(query).not.toHaveProperty('promo');
});

test('books another hotel from the group’s site', async () => {
  const { site } = examplePage();
  const { link, query } = await render({ site, minNights: 3 }, { site: 'savoy-signature' });
  expect(query).toMatchObject({ hotel: '7990', level: 'hotel' });
  expect(JSON.parse(link['data-book'])).toEqual({ hotel: 'savoy-palace', minNights: 3 });
});
