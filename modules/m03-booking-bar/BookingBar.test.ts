import { expect, test, vi } from 'vitest';
import { examplePage } from '#src/page/example-page.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './BookingBar.mapper.ts';
import { stories } from './BookingBar.stories.ts';

async function fieldsOf(story, example = {}) {
  const { html } = await renderStory(mapper, story, example);
  return Object.fromEntries(findElements(html, 'input').map(({ name, value }) => [name, value]));
}

test('books the hotel where its id is known, and the chain where it is not', async () => {
  const palace = await fieldsOf(stories.Default, { locale: 'pt' });
  expect(palace).toMatchObject({ chain: '25136', hotel: '7990', level: 'hotel', locale: 'pt-PT' });
  const gardens = await fieldsOf(stories.Default, { site: 'gardens' });
  expect(gardens.level).toBe('chain');
  expect(gardens).not.toHaveProperty('hotel');
});

test('only the group site offers a choice of hotel', async () => {
  const group = await renderStory(mapper, stories.GroupSite);
  const options = findElements(group.html, 'option');
  expect(options).toContainEqual({ tag: 'option', value: '7990', text: 'Savoy Palace' });
  expect(options.map(({ text }) => text)).not.toContain('Savoy Signature');
  const hotel = await renderStory(mapper, stories.Default);
  expect(findElements(hotel.html, 'select').map(({ name }) => name)).not.toContain('hotel');
});

test('an editor can leave out the promo code', async () => {
  expect(await fieldsOf(stories.Default)).toHaveProperty('promo');
  expect(await fieldsOf(stories.MinimalContent)).not.toHaveProperty('promo');
});

test('renders the same bytes on any day', async ({ onTestFinished }) => {
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime('2027-03-10');
  const first = await renderStory(mapper, stories.Sticky);
  vi.setSystemTime('2031-08-01');
  expect((await renderStory(mapper, stories.Sticky)).html).toBe(first.html);
  expect(first.html).toContain('2 guests, 1 room');
});

test('the hotel’s line on booking direct stands beside the form, as text', async () => {
  const bookDirect = 'Breakfast <b>on us</b>';
  const { html } = await renderStory(mapper, { properties: {}, page: { bookDirect } });
  expect(findElements(html, 'p').map(({ text }) => text)).toContain(bookDirect);
  expect((await renderStory(mapper, stories.EmptyState)).html).not.toContain('booking__direct');
});

test('keeps the parameters of the engine’s own address', async () => {
  const { site } = examplePage();
  const booking = { ...site.booking, url: 'https://be.synxis.com/?currency=EUR' };
  const story = { properties: {}, page: { site: { ...site, booking } } };
  expect(await fieldsOf(story)).toMatchObject({ currency: 'EUR' });
});
