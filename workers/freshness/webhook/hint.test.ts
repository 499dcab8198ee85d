import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { hintsOf } from './hint.ts';

const ID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const RECEIVER = { origin: 'https://www.savoysignature.com', environment: 'production' };
const route = (key) => ({ path: '/', startItem: { id: demoId(key), path: key } });

test.each([
  ['ContentPublish', { id: ID.toUpperCase() }, { kind: 'published', id: ID }],
  ['ContentPublish', null, { kind: 'published' }],
  [
    'ContentPublish',
    { id: ID, route: route('gardens') },
    { kind: 'published', id: ID, root: 'gardens' },
  ],
  ['ContentPublish', { id: ID, route: route('shop') }, { kind: 'published', id: ID, root: null }],
  ['ContentUnpublish', { Id: ID }, { kind: 'unpublished', id: ID }],
  [
    'ContentMovedToRecycleBin',
    [{ entity: { id: 1051, key: ID } }],
    { kind: 'arranged', id: ID, binned: true },
  ],
  ['ContentSorted', [], { kind: 'arranged' }],
  ['ContentDelete', { id: ID }, { kind: 'other' }],
  [
    'MediaSave',
    { id: ID, url: '/media/abc/pool.jpg' },
    { kind: 'media', id: ID, file: '/media/abc/pool.jpg' },
  ],
])('Umbraco.%s with %j', (event, payload, hint) => {
  expect(hintsOf(`Umbraco.${event}`, payload, RECEIVER)).toEqual([hint]);
});

test('Savoy’s payload names its own event, and only our URLs are dropped', () => {
  const payload = {
    event: 'ContentUnpublished',
    content: { id: ID, urls: { pt: '/GardensHotel/pt/spa/?utm_source=x' } },
    dependencies: ['https://hotelnext.pt', 'https://example.com/pt', 'mailto:a@example.com', 7],
  };
  const [hint] = hintsOf(null, payload, RECEIVER);
  expect(hint).toMatchObject({ kind: 'unpublished', id: ID, root: 'gardens' });
  expect(hint.urls.map(({ tag }) => tag)).toEqual([
    'url:gardens:/gardenshotel/pt/spa',
    'url:hotel-next:/pt',
  ]);
});

test('any JSON starts a comparison, and no id but a GUID is passed on to the CMS', () => {
  const key = fc.constantFrom('id', 'event', 'content', 'urls', 'url', 'route', 'dependencies');
  const payload = fc.anything({ key, maxDepth: 3, values: [fc.jsonValue(), fc.webUrl()] });
  const property = fc.property(fc.constantFrom(null, 'MediaSave'), payload, (event, body) => {
    const hints = hintsOf(event, body, RECEIVER);
    expect(hints.length).toBeGreaterThan(0);
    for (const { id = ID } of hints) expect(id).toMatch(/^[0-9a-f-]{36}$/);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
