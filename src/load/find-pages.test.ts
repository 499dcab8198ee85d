import { beforeEach, expect, test } from 'vitest';
import { createDemoCms } from '#demo/cms/demo-cms.ts';
import { demoId } from '#demo/content/ids.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { blocks, smallContent } from '#tests/soak/content.ts';
import { CmsClient } from '../cms/client.ts';
import { teaserFields } from '../cms/content-types.ts';
import { examplePage } from '../page/example-page.ts';
import { findPages } from './find-pages.ts';
import { loadPage } from './load-page.ts';

const model = await loadContentModel();
const ROOMS = { type: 'roomDetailPage' };
let cms;
beforeEach(async () => {
  cms = await createDemoCms({
    content: smallContent(),
    model,
    draw: async () => new Uint8Array(1),
  });
});

const add = (name, parent, contentType, properties = {}) =>
  cms.publish({ parentId: parent, contentType, culture: 'en-GB', name, properties }).id;
const clientOf = (fetch = (url, init) => cms.fetch(new Request(url, init))) =>
  new CmsClient({ url: 'http://cms.test', fetch });

async function found(query, page = {}, client = clientOf()) {
  const items = await findPages(query, teaserFields, { ...examplePage(), ...page }, client);
  return items.map(({ name }) => name);
}

test('pages under several parents follow the tree, hotel by hotel', async () => {
  const villas = add('Villas', demoId('savoy-palace'), 'roomsListPage');
  add('Cliff', villas, 'roomDetailPage');
  expect(await found(ROOMS)).toEqual(['Ocean', 'Garden', 'Cliff']);
  cms.sort({ ids: [villas] });
  expect(await found({ ...ROOMS, hotels: 'all' })).toEqual(['Cliff', 'Ocean', 'Garden', 'Loft']);
});

test('a nested page comes straight after its parent', async () => {
  add('Golf', demoId('savoy-palace'), 'contentPage');
  expect(await found({ type: 'contentPage' })).toEqual(['Spa', 'Care', 'Golf']);
});

test('a page finds its siblings but not itself, or the children of another hotel’s page', async () => {
  const ocean = { id: demoId('palace/ocean'), path: '/rooms/ocean' };
  expect(await found({ ...ROOMS, under: 'parent' }, ocean)).toEqual(['Garden']);
  expect(await found({ ...ROOMS, under: { id: demoId('next/rooms') } })).toEqual(['Loft']);
});

test('a limited query is tagged with what it shows, and not with the rest', async () => {
  const client = clientOf();
  expect(await found({ ...ROOMS, limit: 1 }, {}, client)).toEqual(['Ocean']);
  expect(
    client.tags
      .header()
      .split(',')
      .filter((tag) => /^(item|site):/.test(tag)),
  ).toEqual(['site:savoy-palace', `item:${demoId('palace/ocean')}`]);
});

test('a type that does not exist is named', async () => {
  await expect(found({ type: 'roomPage' })).rejects.toThrow('"roomPage", but no page type');
});

async function loadListing(refuses = () => false) {
  const modules = blocks(['listing', { allHotels: true }], ['listing', { kind: 'restaurants' }]);
  cms.publish({ id: demoId('palace/spa'), culture: 'en-GB', properties: { modules } });
  let [rounds, waiting] = [0, 0];
  const client = clientOf(async (url, init) => {
    if (waiting++ === 0) rounds += 1;
    const response = refuses(url)
      ? new Response('', { status: 500 })
      : await cms.fetch(new Request(url, init));
    await new Promise((resolve) => setTimeout(resolve, 20));
    waiting -= 1;
    return response;
  });
  const outcome = await loadPage({ ...examplePage(), path: '/spa' }, new URLSearchParams(), client);
  return { outcome, rounds };
}

test('all of a page’s queries resolve in the second round of reads', async () => {
  const { outcome, rounds } = await loadListing();
  expect(outcome.view.body.fields.modules[0].properties.pages).toHaveLength(3);
  expect(rounds).toBe(2);
});

test('a page whose query failed is shown, but is not whole', async () => {
  const { outcome } = await loadListing((url) => url.includes('contentType%3AroomDetailPage&'));
  expect(outcome).toMatchObject({ status: 503, degraded: true, view: { body: { name: 'Spa' } } });
});

test('without a date field the newest is the last to be created, and only those shown are tagged', async () => {
  const attic = add('Attic', demoId('next/rooms'), 'roomDetailPage');
  const client = clientOf();
  const latest = { ...ROOMS, hotels: 'all', sort: { order: 'newest' }, limit: 1 };
  expect(await found(latest, {}, client)).toEqual(['Attic']);
  expect(client.tags.header().match(/item:[^,]+/g)).toEqual([`item:${attic}`]);
});
