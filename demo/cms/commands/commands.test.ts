import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { ID, testCms } from '../test-cms.ts';

const culture = 'pt-PT';
const PUBLISH = 'Umbraco.ContentPublish';

test.each([
  ['publish', { id: ID.rooms, culture, name: 'Outro' }, [PUBLISH], []],
  ['save', { id: ID.rooms, culture }, [], []],
  ['unpublish', { id: ID.rooms, culture }, [PUBLISH], []],
  ['unpublish', { id: ID.rooms }, ['Umbraco.ContentUnpublish'], []],
  ['trash', { id: ID.rooms }, [], ['Umbraco.ContentMovedToRecycleBin']],
  ['move', { id: ID.suite, parentId: ID.palace }, [], ['Umbraco.ContentMoved']],
  ['sort', { ids: [ID.rooms, ID.home] }, [PUBLISH, PUBLISH], ['Umbraco.ContentSorted']],
  ['media', { id: ID.picture }, ['Umbraco.MediaSave'], []],
  ['deleteMedia', { id: ID.picture }, ['Umbraco.MediaDelete'], []],
])('%s %j sends the webhooks that Umbraco does', async (name, command, stock, optional) => {
  for (const allEvents of [false, true]) {
    const { cms, events } = await testCms({ allEvents });
    await cms[name](command);
    expect(await events()).toEqual(allEvents ? [...optional, ...stock] : stock);
  }
});

test('a webhook is signed, and tried six times', async () => {
  const { cms, webhooks, advance } = await testCms({}, 500);
  cms.publish({ id: ID.rooms, culture });
  for (let run = 0; run < 8; run += 1) await advance(10_000);
  expect(webhooks.map(({ headers }) => headers.get('Umb-Webhook-RetryCount')).join('')).toBe(
    '012345',
  );
  const body = await webhooks[0].text();
  expect(JSON.parse(body).id).toBe(ID.rooms);
  expect(webhooks[0].headers.get('X-Webhook-Signature')).toBe(
    createHmac('sha256', 'secret').update(body).digest('hex'),
  );
});

test.each([false, true])(
  'an item posted back as read (rich text as JSON: %s) still follows its targets',
  async (richTextAsJson) => {
    const posted = await testCms({ richTextAsJson });
    const untouched = await testCms({ richTextAsJson });
    for (const id of [ID.home, ID.palace]) {
      posted.cms.publish({ ...(await posted.read(`/content/item/${id}`)), culture });
    }
    const shown = [];
    for (const { cms, advance, read } of [posted, untouched]) {
      await advance(1000);
      cms.publish({ id: ID.rooms, culture, name: 'Alojamento' });
      await cms.media({ id: ID.picture, fileName: 'new.jpg' });
      shown.push(
        (await read(`/content/items?id=${ID.home}&id=${ID.palace}`)).map((item) => item.properties),
      );
    }
    expect(shown[0]).toEqual(shown[1]);
    expect(JSON.stringify(shown[0])).toContain('/alojamento/suite-mar/');
    expect(JSON.stringify(shown[0])).not.toMatch(/quartos|sea\.jpg/);
  },
);

test('broken content is served as it was sent, and blocks get ids', async () => {
  const { cms, read } = await testCms();
  const odd = { content: { contentType: 'carousel', properties: { speed: [1e21] } } };
  const properties = {
    summary: 7,
    imageDesktop: 'x',
    extra: { a: 1 },
    modules: { items: [odd, null] },
  };
  cms.publish({ id: ID.rooms, culture, properties });
  const served = (await read(`/content/item/${ID.rooms}`)).properties;
  expect(served).toMatchObject(properties);
  expect(served.modules.items[0].content.id).toHaveLength(36);
});

test('a scheduled publish waits for its time, and a reset cancels it', async () => {
  const { cms, read, advance, events } = await testCms();
  const name = async () => (await read(`/content/item/${ID.rooms}`)).name;
  cms.publish({ id: ID.rooms, culture, name: 'Depois', publishAt: '2026-06-01T00:01:00Z' });
  await advance(59_000);
  expect([await name(), await events()]).toEqual(['Quartos', []]);
  await advance(1000);
  expect([await name(), await events()]).toEqual(['Depois', [PUBLISH]]);
  cms.publish({ id: ID.rooms, culture, name: 'Nunca', publishAt: '2026-06-01T00:02:00Z' });
  cms.reset();
  await advance(60_000);
  expect([await name(), await events()]).toEqual(['Quartos', [PUBLISH]]);
});

test('a replaced picture keeps its address and changes no page’s date', async () => {
  const { cms, read, request } = await testCms();
  const before = await read('/content/item/inicio');
  const { url } = await cms.media({ id: ID.picture, base64: btoa('uploaded') });
  const after = await read('/content/item/inicio');
  expect(url).toBe(before.properties.imageDesktop[0].url);
  expect([after.updateDate, after.properties.imageDesktop[0].bytes]).toEqual([
    before.updateDate,
    8,
  ]);
  expect(await (await request(url)).text()).toBe('uploaded');
});

test.each([
  ['publish', '{', 400, 'not JSON'],
  ['publish', { id: ID.home }, 400, '"culture" is missing'],
  ['publish', { id: ID.home, culture: 'pt' }, 400, 'pt-PT or en-GB'],
  ['publish', { id: ID.home, culture, propertise: {} }, 400, '"propertise"'],
  ['publish', { id: ID.home, culture, publishAt: 'soon' }, 400, 'ISO date'],
  ['publish', { id: ID.offer, culture }, 400, '"name" is missing'],
  ['publish', { parentId: ID.palace, contentType: 'blog', culture, name: 'x' }, 400, '"blog"'],
  ['trash', { id: 'nope' }, 404, '"nope"'],
  ['move', { id: ID.rooms, parentId: ID.suite }, 400, 'below itself'],
  ['sort', { ids: [ID.rooms, ID.suite] }, 400, 'siblings'],
  ['media', { fileName: '../x.jpg' }, 400, '"fileName"'],
  ['faults', { dwon: true }, 400, '"dwon"'],
  ['explode', {}, 404, '/demo/explode'],
])(
  '/demo/%s %j is refused with its cause, and changes nothing',
  async (name, command, status, cause) => {
    const { request, read } = await testCms();
    const everything = () => read('/content?take=99', { Preview: 'true', 'Api-Key': 'key' });
    const before = await everything();
    const body = typeof command === 'string' ? command : JSON.stringify(command);
    const response = await request(`/demo/${name}`, { method: 'POST', body });
    expect([response.status, (await response.json()).error]).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
    expect(await everything()).toEqual(before);
  },
);

test.each([{ Origin: 'http://localhost:4321' }, { 'Sec-Fetch-Site': 'same-site' }])(
  'a browser’s post with %j is refused',
  async (headers) => {
    const { request, get } = await testCms();
    const body = JSON.stringify({ id: ID.rooms });
    expect((await request('/demo/trash', { method: 'POST', headers, body })).status).toBe(403);
    expect((await get('/content/item/quartos')).status).toBe(200);
  },
);
