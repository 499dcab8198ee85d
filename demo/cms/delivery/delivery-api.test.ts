import { expect, test } from 'vitest';
import { ID, testCms } from '../test-cms.ts';

const culture = 'pt-PT';
const names = (list) => list.items.map(({ name }) => name);

test('a path is resolved below the start item, in the exact language and case', async () => {
  const { get, read } = await testCms();
  expect((await read('/content/item/quartos')).id).toBe(ID.rooms);
  expect((await read('/content/item/quartos', { 'Start-Item': '' })).id).toBe(ID.groupRooms);
  expect((await read('/content/item/rooms', { 'Accept-Language': 'EN-gb' })).id).toBe(ID.rooms);
  expect((await read('/content/item/quartos', { 'Accept-Language': 'en-GB,en' })).id).toBe(
    ID.rooms,
  );
  expect((await get('/content/item/quartos', { 'Accept-Language': 'pt' })).status).toBe(404);
  expect((await get('/content/item/Quartos')).status).toBe(404);
  expect((await get(`/content/item/${ID.offer}`)).status).toBe(404);
  expect(await read('/content', { 'Start-Item': 'nowhere' })).toBe(
    'The Start-Item could not be found',
  );
});

test.each([
  ['none', '/palace/', '/quartos/suite-mar/'],
  ['host', '/', '/quartos/suite-mar/'],
  ['prefix', '/pt/', '/pt/quartos/suite-mar/'],
])(
  'hostnames "%s" shape routes, but not how they are asked for',
  async (hostnames, root, suite) => {
    const { read } = await testCms({ hostnames });
    expect((await read('/content/item/')).route.path).toBe(root);
    expect((await read('/content/item/quartos/suite-mar')).route.path).toBe(suite);
  },
);

test('a draft is served only with Preview and the key', async () => {
  const { cms, get, read } = await testCms();
  const { id } = cms.save({
    parentId: ID.palace,
    contentType: 'contentPage',
    culture,
    name: 'Novo',
  });
  expect((await get(`/content/item/${id}`)).status).toBe(404);
  expect((await get(`/content/item/${id}`, { Preview: 'true' })).status).toBe(401);
  const draft = await read(`/content/item/${id}`, { Preview: 'true', 'Api-Key': 'key' });
  expect(draft.route.path).toBe(`/preview-${id}/`);
});

test('a closed API or Media API answers 401', async () => {
  const { get } = await testCms({ publicAccess: false, mediaApi: false });
  expect((await get('/content')).status).toBe(401);
  expect((await get('/content', { 'Api-Key': 'key' })).status).toBe(200);
  expect((await get(`/media/item/${ID.picture}`, { 'Api-Key': 'key' })).status).toBe(401);
});

test('a query selects, filters, sorts and takes ten', async () => {
  const { cms, read } = await testCms();
  expect(names(await read(`/content?fetch=ancestors:${ID.suite}&sort=level:asc`))).toEqual([
    'Palace',
    'Quartos',
  ]);
  expect(names(await read('/content?fetch=children:/&filter=contentType:!homePage'))).toEqual([
    'Quartos',
  ]);
  for (let n = 0; n < 11; n += 1) {
    cms.publish({ parentId: ID.rooms, contentType: 'roomDetailPage', culture, name: 'Quarto' });
  }
  const list = await read('/content?filter=updateDate>2026-05-01&sort=sortOrder:desc');
  expect([list.total, list.items.length, list.items[0].name]).toEqual([11, 10, 'Quarto (10)']);
  expect(names(await read('/media?fetch=children:/&filter=mediaType:Image'))).toEqual(['Sea']);
});

test.each([
  ['/content?filter=roomCategory:suite', 400],
  ['/content?sort=area:asc', 400],
  ['/content?fetch=siblings:/', 400],
  ['/content?skip=abc', 400],
  ['/content/items?id=x', 400],
  ['/media', 400],
  ['/content?expand=properties[a', 500],
  ['/content?fields=properties[]', 500],
  [`/content/${ID.home}`, 404],
])('%s answers %i', async (path, status) => {
  expect((await (await testCms()).get(path)).status).toBe(status);
});

test('a picked page has properties only at the depth that expand names', async () => {
  const { read } = await testCms();
  const picked = async (query) =>
    (await read(`/content/item/inicio?${query}`)).properties.modules.items[1].content.properties
      .pages[0].properties;
  const deep = 'modules[properties[pages]]';
  expect(await picked('expand=properties[$all]')).toEqual({});
  expect(await picked(`expand=properties[$all,${deep}]`)).toEqual({});
  expect(await picked(`expand=properties[${deep}]`)).toMatchObject({ summary: 'Vista', bed: null });
  const limited = await read(`/content/item/${ID.suite}?fields=properties[summary]`);
  expect(limited.properties).toEqual({ summary: 'Vista' });
});

test('links, pickers and rich text lose a target whose parent is unpublished', async () => {
  const { cms, read } = await testCms();
  cms.unpublish({ id: ID.rooms });
  const [text, cards] = (await read('/content/item/inicio')).properties.modules.items;
  expect(text.content.properties.body.markup).toContain('<a>suite</a>');
  expect(cards.content.properties.pages).toEqual([]);
  expect((await read('/content/item/')).properties.notFoundLinks).toMatchObject([
    { url: 'https://example.com/?a=1' },
  ]);
});

test('a rename or a move redirects the old paths of the whole branch', async () => {
  const { cms, get } = await testCms();
  const target = async (path) => {
    const { status, headers } = await get(`/content/item/${path}`);
    return [status, headers.get('Location'), headers.get('Location-Start-Item-Id')];
  };
  cms.publish({ id: ID.rooms, culture, name: 'Alojamento' });
  expect(await target('quartos/suite-mar')).toEqual([301, '/alojamento/suite-mar/', ID.palace]);
  cms.move({ id: ID.rooms, parentId: ID.group });
  expect(await target('alojamento')).toEqual([301, '/alojamento/', ID.group]);
  cms.trash({ id: ID.rooms });
  expect(await target('alojamento')).toEqual([404, null, null]);
});

test('a lagging index lists old members with fresh bodies, then catches up', async () => {
  const { cms, read, advance } = await testCms();
  const rooms = async () => names(await read('/content?fetch=children:/quartos&sort=name:asc'));
  cms.faults({ indexLagMs: 3000 });
  cms.publish({ parentId: ID.rooms, contentType: 'roomDetailPage', culture, name: 'Villa' });
  cms.publish({ id: ID.suite, culture, name: 'Suite' });
  await advance(2999);
  expect(await rooms()).toEqual(['Suite']);
  await advance(1);
  expect(await rooms()).toEqual(['Suite', 'Villa']);
});
