// Offers, news and experiences, as an editor publishes them and a guest or a machine reads them.
import { expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { findElements } from '../find-elements.ts';
import { readPage } from './page-head.ts';
import { PALACE, publishing, SUITE } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const { visit, operate, shows, allLive } = publishing(stack);
const OFFER = `${PALACE}/offers/stay-longer`;
const FEED = '/en/news?feed=atom';
const culture = 'en-GB';

const cards = async (path) =>
  findElements((await visit(path)).text, '.card__link').map(({ text }) =>
    text.split(':')[0].trim(),
  );
const subjectOf = async (path) =>
  JSON.parse(
    /<script type="application\/ld\+json">(.*?)<\/script>/s.exec((await visit(path)).text)[1],
  );

async function stored(path) {
  await allLive();
  await visit(path);
  await expect.poll(async () => (await visit(path)).cache).toBe('HIT');
}

test('an offer that one hotel publishes and then unpublishes comes and goes on the group’s page', async () => {
  const paths = ['/en/offers', '/en/offers?hotel=gardens'];
  for (const path of paths) await stored(path);
  const parentId = demoId('gardens/offers');
  const offer = { parentId, contentType: 'offerDetailPage', name: 'Fig season', culture };
  const { id } = stack.demo.cms.publish(offer);
  for (const path of paths) await expect.poll(() => cards(path)).toContain('Fig season');
  expect(await cards(paths[1])).toEqual(['Midweek', 'Fig season']);
  await shows(paths[0], 'href="/gardenshotel/en/offers/fig-season"');

  for (const path of paths) await stored(path);
  stack.demo.cms.unpublish({ id });
  for (const path of paths) await expect.poll(() => cards(path)).not.toContain('Fig season');
});

test('a hotel lists its own offers alone, and has no filter by hotel', async () => {
  expect(await cards('/gardenshotel/en/offers?hotel=7990')).toEqual(['Midweek']);
  expect((await visit('/en/offers?hotel=nowhere')).status).toBe(404);
  expect(readPage((await visit('/en/offers?hotel=the-reserve')).text).title).toMatch(
    /^The Reserve \| /,
  );
});

test('an offer that is past its window stays as it is for guests, and its editor is told', async () => {
  const id = demoId('savoy-palace/stay-longer');
  const notices = async () =>
    (
      await (
        await operate(`/api/cache/notices/pages/${id}?site=savoy-palace&culture=${culture}`)
      ).json()
    ).notices;
  expect(await notices()).toEqual([]);
  stack.demo.cms.publish({ id, culture, properties: { bookUntil: '2020-02-29T00:00:00Z' } });
  await shows(OFFER, 'Until 29 February 2020');
  expect(await notices()).toMatchObject([{ code: 'offer.ended', item: id, property: 'bookUntil' }]);
});

test('news is newest first and paged, and a new date moves an article in the list and the feed', async () => {
  expect(await cards('/en/news?page=2')).toEqual(['An old path reopened']);
  await stored(FEED);
  const summary = 'Steps & <b>rails</b>\v😀';
  const properties = { date: '2026-12-01T00:00:00Z', summary };
  stack.demo.cms.publish({ id: demoId('savoy-signature/old-path'), culture, properties });
  await shows(FEED, '<summary>Steps &amp; &lt;b&gt;rails&lt;/b&gt; 😀</summary>');
  const { text } = await visit(FEED);
  expect(text.match(/<entry>/g)).toHaveLength(12);
  expect(/<entry>.*?<title>(.*?)</.exec(text)[1]).toBe('An old path reopened');
  expect(text).toContain('\n<updated>2026-12-01T12:00:00Z</updated>');
  await expect.poll(() => cards('/en/news?page=2')).toEqual(['Our first honey']);
});

test('a list names its feed in its head, and only a list that has one answers with it', async () => {
  const links = findElements((await visit('/pt/noticias')).text, 'link');
  const { href, title } = links.find(({ type }) => type === 'application/atom+xml');
  expect([href, title]).toEqual(['/pt/noticias?feed=atom', 'Notícias | Savoy Signature']);
  const type = async (path) => (await visit(path)).headers.get('content-type').split(';')[0];
  expect(await type(`${href}&utm_source=reader`)).toBe('application/atom+xml');
  expect(await type('/en/offers?feed=atom')).toBe('text/html');
  expect((await visit('/en/news?feed=rss')).status).toBe(404);
});

test.each([
  [
    `${PALACE}/offers/days-for-two`,
    {
      '@type': 'Offer',
      offeredBy: { '@type': 'Hotel', name: 'Savoy Palace' },
      priceSpecification: { minPrice: 345, priceCurrency: 'EUR' },
      availabilityStarts: expect.stringMatching(/^\d{4}-\d\d-01$/),
      eligibleDuration: { minValue: 2 },
    },
  ],
  [
    '/en/news/our-first-honey',
    { '@type': 'NewsArticle', headline: 'Our first honey', datePublished: '2025-11-04' },
  ],
  [
    '/saccharumhotel/en/spa/treatments/resting',
    { '@type': 'Service', offers: { priceSpecification: { minPrice: 55 } } },
  ],
  [
    '/gardenshotel/en/offers',
    { '@type': 'ItemList', itemListElement: [{ name: 'Midweek', position: 1 }] },
  ],
  [SUITE, { accommodationFloorPlan: { layoutImage: expect.stringMatching(/^http.*\.svg/) } }],
])('%s has its structured data', async (path, subject) => {
  expect(await subjectOf(path)).toMatchObject(subject);
});

test('a restaurant links to its menu in the page’s language', async () => {
  const path = '/savoypalacehotel/pt/restaurantes/meridiano';
  const link = findElements((await visit(path)).text, '.button').find(({ text }) =>
    text.includes('carta'),
  );
  expect(link.text).toBe('Ver a carta (PDF, 1 kB)');
  expect((await subjectOf(path)).hasMenu).toBe(stack.url + link.href);
  const { headers, text } = await visit(link.href);
  expect(headers.get('content-type')).toBe('application/pdf');
  expect(text).toContain('Carta de exemplo');
});

test.each([
  ['savoy-palace', 'fourth night', 'Stay longer'],
  ['savoy-signature', 'eucalyptus', 'Our first honey'],
  ['saccharum', 'muscles', 'Warm cane'],
])('a search of %s for "%s" finds %s', async (site, words, name) => {
  await stack.cron();
  const found = async () =>
    (
      await (
        await stack.fetch(`/api/search?${new URLSearchParams({ q: words, site, locale: 'en' })}`)
      ).json()
    ).items?.[0]?.name;
  await expect.poll(found).toBe(name);
});
