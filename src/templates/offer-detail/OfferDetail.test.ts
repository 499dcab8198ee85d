import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderPageStory } from '#tests/render-story.ts';
import { pageType } from './OfferDetail.page.ts';
import { stories } from './OfferDetail.stories.ts';
import { reviewOffer } from './review-offer.ts';

const render = async (changed = {}, example = {}) => {
  const properties = { ...stories.Default.properties, ...changed };
  return (await renderPageStory(pageType, { ...stories.Default, properties }, example)).html;
};
const texts = (html, selector) => findElements(html, selector).map(({ text }) => text);

test('says its windows, minimum stay, code and price in the page’s language', async () => {
  const english = await render();
  expect(texts(english, 'dd')).toEqual([
    '1 March – 30 June 2027',
    'Until 31 May 2027',
    '4 nights',
    'LONGER',
  ]);
  expect(texts(english, '.price')).toEqual(['From €240 per room, per night']);
  const portuguese = await render(
    { stayUntil: null, priceFrom: 79.5, priceNote: '' },
    { locale: 'pt' },
  );
  expect(texts(portuguese, 'dd')[0]).toBe('A partir de 1 de março de 2027');
  expect(texts(portuguese, '.price')).toEqual(['Desde 79,50 €']);
});

test('its Book button carries the code as its kind, and the stay window', async () => {
  const [button] = findElements(await render({ codeType: 'rate' }), '.button');
  expect(new URL(button.href).searchParams.get('rate')).toBe('LONGER');
  expect(JSON.parse(button['data-book'])).toMatchObject({
    from: '2027-03-01',
    to: '2027-06-30',
    minNights: 4,
  });
});

test('with nothing filled in, as Umbraco then answers, it can still be booked', async () => {
  const properties = { priceFrom: 0, minNights: 0, stayFrom: '0001-01-01T00:00:00Z' };
  const { html, logs } = await renderPageStory(pageType, { name: 'Bare', properties });
  expect(
    html
      .replace(/<[^>]+>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
  ).toBe('Special offer Bare Book this offer : Bare');
  expect(logs).toEqual([]);
});

test.each([
  [{}, {}],
  [{ bookUntil: '2027-05-10', stayUntil: '2027-05-10' }, {}],
  [{ bookUntil: '2027-05-09' }, { bookUntil: 'offer.ended' }],
  [{ stayUntil: '2027-05-09', minNights: 3 }, { stayUntil: 'offer.ended' }],
  [{ bookFrom: '2027-08-01', bookUntil: '2027-07-01' }, { bookUntil: 'offer.reversed' }],
  [{ stayFrom: '2027-06-01', stayUntil: '2027-06-03', minNights: 3 }, {}],
  [
    { stayFrom: '2027-06-01', stayUntil: '2027-06-03', minNights: 4 },
    { minNights: 'offer.tooFewNights' },
  ],
  [
    { stayFrom: '2027-01-01', stayUntil: '2027-05-11', minNights: 3 },
    { minNights: 'offer.tooFewNights' },
  ],
])('on 10 May 2027, %j is noticed as %j', (offer, expected) => {
  const found = Object.entries(reviewOffer(offer, '2027-05-10')).filter(([, problem]) => problem);
  expect(Object.fromEntries(found.map(([field, { code }]) => [field, code]))).toEqual(expected);
});
