import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canonicalPath, siteByKey } from '../sites/addresses.ts';
import { CmsClient, NO_PROPERTIES } from './client.ts';
import { MAX_ANSWER_BYTES } from './delivery.ts';

const rootOf = (key) => ({ id: siteByKey(key).root, path: key });
const scope = { root: rootOf('gardens').id, culture: 'pt-PT' };
const GUID = '11111111-1111-4111-8111-111111111111';
const item = (id, properties = {}, key = 'gardens') => ({
  id,
  contentType: 'contentPage',
  name: id,
  createDate: '',
  updateDate: '',
  properties,
  route: { path: `/${id}/`, startItem: rootOf(key) },
});

function client(answer, options) {
  const calls = [];
  const fetch = async (url, init) => {
    calls.push({ url: new URL(url), ...init });
    return answer(new URL(url), init);
  };
  return Object.assign(new CmsClient({ url: 'https://cms.test/', apiKey: 'key', fetch }, options), {
    calls,
  });
}

test('a read names its root, culture and key, and is neither cached nor followed', async () => {
  const cms = client(() => Response.json({ total: 0, items: [] }));
  await cms.query(scope, {
    fetch: 'children:/',
    filter: ['contentType:a', 'name:b'],
    sort: ['name:asc'],
    skip: 0,
    take: 5,
    expand: 'properties[a]',
    fields: 'properties[b]',
  });
  expect(decodeURIComponent(cms.calls[0].url.href)).toBe(
    'https://cms.test/umbraco/delivery/api/v2/content?fetch=children:/&filter=contentType:a&filter=name:b&sort=name:asc&skip=0&take=5&expand=properties[a]&fields=properties[b]',
  );
  expect(cms.calls[0]).toMatchObject({
    cache: 'no-store',
    redirect: 'manual',
    headers: { 'Start-Item': scope.root, 'Accept-Language': 'pt-PT', 'Api-Key': 'key' },
  });
});

test('a read is not repeated within a render', async () => {
  const cms = client(() => Response.json(item('a')));
  await Promise.all([
    cms.itemByPath('/a', scope),
    cms.itemByPath('/a', scope),
    cms.itemByPath('/a', { ...scope, culture: 'en-GB' }),
  ]);
  expect(cms.calls).toHaveLength(2);
});

describe('an item by path', () => {
  const read = (body, init) => client(() => new Response(body, init)).itemByPath('/a', scope);

  test('is missing on an empty 404', async () => {
    expect(await read(null, { status: 404 })).toEqual({ kind: 'missing' });
  });

  test('has moved on a 301, and the page then depends on the new root too', async () => {
    const headers = {
      Location: '/b/',
      'Location-Start-Item-Id': rootOf('saccharum').id,
      'Location-Start-Item-Path': 'saccharum',
    };
    const cms = client(() => new Response(null, { status: 301, headers }));
    expect(await cms.itemByPath('/a', scope)).toEqual({
      kind: 'moved',
      route: { path: '/b/', startItem: rootOf('saccharum') },
    });
    expect(cms.tags.header()).toBe('all,site:gardens,no-page,site:saccharum');
  });

  test.each([
    ['start-item', 404, '"The Start-Item could not be found"'],
    ['invalid', 404, '<h1>No such tunnel</h1>'],
    ['invalid', 200, '<h1>Maintenance</h1>'],
    ['invalid', 200, '{"id":1}'],
    ['invalid', 301, ''],
    ['unauthorised', 401, ''],
    ['rejected', 400, '{"title":"Filter option not found"}'],
    ['outage', 503, ''],
  ])('fails as %s on %i %s', async (kind, status, body) => {
    await expect(read(body, { status })).rejects.toMatchObject({ name: 'CmsError', kind });
  });

  test('is an outage once the deadline passes', async () => {
    const deadline = new AbortController();
    const hang = (_, { signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', reject));
    const reading = client(hang, { signal: deadline.signal }).itemByPath('/a', scope);
    deadline.abort();
    await expect(reading).rejects.toMatchObject({
      kind: 'outage',
      message: expect.stringContaining('in time'),
    });
  });

  test('is refused when its answer never ends', async () => {
    const endless = new ReadableStream({
      pull: (stream) => stream.enqueue(new Uint8Array(65_536)),
    });
    await expect(read(endless)).rejects.toThrow(`over ${MAX_ANSWER_BYTES} bytes`);
  });

  test('never reaches another endpoint or an id, whatever a guest asks for', async () => {
    const piece = fc.constantFrom(
      '/',
      '..',
      '%2e%2e',
      '%2f',
      '%5c',
      '\\',
      '%252f',
      '%3f',
      '%23',
      '%00',
      'media',
      GUID,
      `{${GUID}}`,
      GUID.replaceAll('-', ''),
      'a',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
        const cms = client(() => new Response(null, { status: 404 }));
        await cms.itemByPath(canonicalPath(pieces.join('')), scope);
        for (const { url } of cms.calls) {
          const [, rest] = decodeURIComponent(url.pathname).split(
            '/umbraco/delivery/api/v2/content/item/',
          );
          expect(url.search).toBe('');
          expect(rest).not.toMatch(/(^|\/)\.\.?(\/|$)|[\\%?#]|^\{?[\d-]{32,36}\}?$/);
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test('another hotel’s item is missing by id', async () => {
  expect(
    await client(() => Response.json(item(GUID, {}, 'saccharum'))).itemById(GUID, scope),
  ).toBeUndefined();
  expect(await client(() => Response.json(item(GUID))).itemById(GUID, scope)).toMatchObject({
    id: GUID,
  });
});

test('a draft is missing in a language that it was never written in', async () => {
  const draft = { ...item(GUID), cultures: { 'en-GB': item(GUID).route } };
  expect(
    await client(() => Response.json(draft), { preview: true }).itemById(GUID, scope),
  ).toBeUndefined();
});

test('a whole query is paged by its total, past a short page', async () => {
  const cms = client((url) =>
    Response.json({ total: 201, items: [item(`from-${url.searchParams.get('skip')}`)] }),
  );
  expect((await cms.queryAll(scope, {})).map(({ id }) => id)).toEqual([
    'from-0',
    'from-100',
    'from-200',
  ]);
});

describe('tags', () => {
  async function tagsOf(items, query = {}) {
    const cms = client(() => Response.json({ total: items.length, items }));
    await cms.query(scope, query);
    return cms.tags.header().split(',');
  }

  test('name every item whose properties arrived, and every file', async () => {
    const properties = {
      expanded: [item('b', { summary: 'B' })],
      linked: [item('c')],
      image: [{ id: 'M', mediaType: 'Image', url: '/media/One/a,b.jpg', properties: {} }],
      markup: { markup: '<img src="/media/two/a.jpg?width=1">' },
      json: { tag: '#root', elements: [{ tag: 'img', attributes: { src: '/media/three/a.jpg' } }] },
    };
    expect(await tagsOf([item('a', properties)])).toEqual([
      'all',
      'site:gardens',
      'file:/media/one',
      'file:/media/three',
      'file:/media/two',
      'item:a',
      'item:b',
      'media:m',
    ]);
  });

  test('leave out items read for their names alone', async () => {
    expect(await tagsOf([item('a')], { fields: NO_PROPERTIES })).toEqual(['all', 'site:gardens']);
  });

  test('collapse past the header’s limit', async () => {
    const many = Array.from({ length: 500 }, (_, index) => item(`${GUID}${index}`));
    expect(await tagsOf(many)).toEqual(['all', 'site:gardens', 'overflow']);
  });
});
