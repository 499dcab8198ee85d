// Each request that the CMS client makes.
import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { CmsClient, NO_PROPERTIES, type Query } from '#src/cms/client.ts';
import { OUTLINE_QUERY } from '#src/load/menu.ts';
import { EN, PT, ScratchSite } from './scratch-site.ts';

const site = new ScratchSite();
const ids: Record<string, string> = {};

const names = async (query: Query, culture = PT) =>
  (await site.client().query(site.scope(culture), query)).items.map(({ name }) => name);

beforeAll(async () => {
  ids.home = await site.addPage('Home', { contentType: 'homePage' });
  ids.spa = await site.addPage('Spa', { properties: { summary: 'Calm', metaTitle: 'The spa' } });
  ids.pools = await site.addPage('Pools', { parentId: ids.spa });
  ids.cold = await site.addPage('Cold', { parentId: ids.pools });
  ids.english = await site.addPage('Golf', { cultures: [EN] });
  await vi.waitFor(async () => expect(await names({}, EN)).toHaveLength(5), 45_000);
});

describe('an item', () => {
  test('is found by its path, with its route in every language', async () => {
    const startItem = { id: site.root, path: expect.stringMatching(/^scratch-/) };
    expect(await site.client().itemByPath('/spa/pools', site.scope())).toMatchObject({
      kind: 'found',
      value: {
        id: ids.pools,
        name: 'Pools',
        contentType: 'contentPage',
        route: { path: '/spa/pools/', queryString: null, startItem },
        cultures: { [PT]: { path: '/spa/pools/' }, [EN]: { path: '/spa-en/pools-en/' } },
      },
    });
  });

  test('at the empty path is the root, not the home page', async () => {
    const answer = await site.client().itemByPath('', site.scope());
    expect(answer).toMatchObject({ value: { id: site.root, contentType: 'siteRoot' } });
  });

  test.each([
    ['an unknown path', '/nowhere', PT],
    ['a path in capitals', '/Spa', PT],
    ['a path that looks like a file', '/spa.php', PT],
    ['the path of another language', '/spa', EN],
    ['a language that it lacks', '/golf-en', PT],
    ['a language without its region', '/spa', 'pt'],
    ['an unknown language', '/spa', 'zz-nonsense'],
  ])('is missing at %s', async (_, path, culture) => {
    expect(await site.client().itemByPath(path, site.scope(culture))).toEqual({ kind: 'missing' });
  });

  test('is found by id whatever the Start-Item, which the client then checks', async () => {
    const other = await site.addRoot();
    expect(await site.json(`/content/item/${ids.spa}`, { 'Start-Item': other })).toHaveProperty(
      'id',
    );
    expect(await site.client().itemById(ids.spa, { root: other, culture: PT })).toBeUndefined();
    expect(await site.item(ids.spa)).toMatchObject({ name: 'Spa' });
    expect(await site.item(randomUUID())).toBeUndefined();
  });

  test('has a zone on its updateDate, but none on its createDate', async () => {
    expect(await site.item(ids.spa)).toMatchObject({
      createDate: expect.stringMatching(/T[\d:.]+$/),
      updateDate: expect.stringMatching(/T[\d:.]+Z$/),
    });
  });

  test.each([
    ['Ação & Côte', '/acao-cote/'],
    ["Chef's table", '/chefs-table/'],
    ['What’s on?', '/what-s-on/'],
    ['Müller + Søn', '/mueller-plus-soen/'],
    ['日本語', '/日本語/'],
  ])('named %s has the path %s', async (name, path) => {
    const parentId = (ids.names ??= await site.addRoot());
    const id = await site.addPage(name, { parentId, cultures: [PT] });
    const scope = { root: parentId, culture: PT };
    const answer = await site.client().itemByPath(encodeURI(path.slice(0, -1)), scope);
    expect(answer).toMatchObject({ value: { id, route: { path } } });
  });
});

describe('a query', () => {
  test('finds the home page among the root’s children', async () => {
    const query = { filter: ['contentType:homePage'], sort: ['sortOrder:asc'], take: 1 };
    expect(await names({ fetch: 'children:/', ...query })).toEqual(['Home']);
  });

  test('gives the outline by level, then by position, in one language', async () => {
    expect(await names(OUTLINE_QUERY)).toEqual(['Home', 'Spa', 'Pools', 'Cold']);
    expect((await names(OUTLINE_QUERY, EN)).slice(0, 3)).toEqual(['Home en', 'Spa en', 'Golf en']);
  });

  test('gives the ancestors of a path or an id, the root included', async () => {
    for (const page of ['/spa/pools/cold', ids.cold]) {
      const found = await names({ fetch: `ancestors:${page}`, sort: ['level:asc'] });
      expect(found).toEqual([expect.stringMatching(/^Scratch/), 'Spa', 'Pools']);
    }
    expect(await names({ fetch: 'ancestors:/nowhere' })).toEqual([]);
  });

  test('returns only the properties that fields names', async () => {
    const properties = async (fields: string) => {
      const { items } = await site.client().query(site.scope(), { filter: ['name:spa'], fields });
      return items.map((item) => item.properties);
    };
    expect(await properties('properties[summary,unknown]')).toEqual([{ summary: 'Calm' }]);
    expect(await properties(NO_PROPERTIES)).toEqual([{}]);
  });

  test('pages with skip and take, and counts nothing when it takes nothing', async () => {
    const sort = ['name:asc'];
    const page = await site.client().query(site.scope(), { sort, skip: 1, take: 2 });
    expect(page).toMatchObject({ total: 4, items: [{ name: 'Home' }, { name: 'Pools' }] });
    expect(await site.client().query(site.scope(), { take: 0 })).toEqual({ total: 0, items: [] });
  });

  test('without a Start-Item spans every root, ten at a time', async () => {
    const { total, items } = await site.json(`/content?fields=${NO_PROPERTIES}`);
    expect(total).toBeGreaterThan(100);
    expect(items).toHaveLength(10);
  });

  test('on a property is refused', async () => {
    for (const query of [{ filter: ['summary:Calm'] }, { sort: ['summary:asc'] }]) {
      await expect(names(query)).rejects.toMatchObject({ kind: 'rejected' });
    }
  });

  test('for several ids leaves out the missing, and needs at least one', async () => {
    const query = [ids.spa, ids.spa, ids.english, randomUUID()].map((id) => `id=${id}`).join('&');
    expect(await site.json(`/content/items?${query}`)).toMatchObject([{ id: ids.spa }]);
    expect((await site.request('/content/items')).status).toBe(404);
  });
});

test('the Media API lists only children, and fails on the id of a page', async () => {
  const id = await site.savePicture(30);
  const { items } = await site.json('/media?fetch=children:/&sort=createDate:asc&take=1000');
  expect(items.at(-1)).toMatchObject({
    id,
    mediaType: 'Image',
    createDate: expect.stringMatching(/T[\d:.]+Z$/),
    updateDate: expect.stringMatching(/T[\d:.]+$/),
  });
  expect((await site.request('/media?fetch=descendants:/')).status).toBe(400);
  expect((await site.request(`/media/items?id=${ids.spa}`)).status).toBe(500);
  await site.editor.deleteMedia({ id });
});

describe('a misconfigured client', () => {
  test('is told of an unknown root, which is not a missing page', async () => {
    const scope = { root: randomUUID(), culture: PT };
    const refusal = { kind: 'start-item' };
    await expect(site.client().itemByPath('/spa', scope)).rejects.toMatchObject(refusal);
    await expect(site.client().query(scope, {})).rejects.toMatchObject(refusal);
    const response = await site.request('/content', { 'Start-Item': scope.root });
    expect([response.status, await response.json()]).toEqual([
      404,
      'The Start-Item could not be found',
    ]);
  });

  test('is told of a wrong key', async () => {
    const client = new CmsClient({ url: site.cms.url, apiKey: 'wrong' });
    await expect(client.itemByPath('', site.scope())).rejects.toMatchObject({
      kind: 'unauthorised',
    });
  });
});

test('a picture’s own alt text comes only when the picker is expanded', async () => {
  const picture = await site.savePicture(40);
  const properties = { altText: 'Mar', altTextEn: 'Sea' };
  await site.editor.media({ id: picture, properties });
  const id = await site.addPage('Pictured', { properties: { imageDesktop: [{ id: picture }] } });
  const own = async (query) =>
    (await site.json(`/content/item/${id}${query}`)).properties.imageDesktop[0].properties;
  expect(await own('')).toEqual({});
  expect(await own('?expand=properties[imageDesktop]')).toEqual(properties);
  await site.editor.deleteMedia({ id: picture });
});

test('a page behind Public Access is missing, with all below it, and is listed again when it is opened', async () => {
  const parentId = await site.addPage('Club');
  const id = await site.addPage('Lounge', { parentId });
  const below = await site.addPage('Bar', { parentId: id });
  await expect.poll(() => site.childNames(id)).toEqual(['Bar']);

  // Now and then Umbraco still gives the page after this save, and the rule is then saved anew.
  const protect = async () => {
    await site.editor.protect({ id });
    const { status } = await site.request(`/content/item/${id}`, { 'Start-Item': site.root });
    if (status !== 401) await site.editor.protect({ id, membersOnly: false });
    return status;
  };
  await expect.poll(protect).toBe(401);
  for (const path of ['item/club/lounge', `item/${below}`, `items?id=${parentId}&id=${id}`]) {
    const response = await site.request(`/content/${path}`, { 'Start-Item': site.root });
    expect([response.status, await response.text()], path).toEqual([401, '']);
  }
  expect(await site.client().itemByPath('/club/lounge', site.scope())).toEqual({ kind: 'missing' });
  expect(await site.item(below)).toBeUndefined();
  await expect.poll(() => site.childNames(parentId)).toEqual([]);

  await site.editor.protect({ id, membersOnly: false });
  await expect.poll(() => site.childNames(parentId)).toEqual(['Lounge']);
  await expect.poll(() => site.childNames(id)).toEqual(['Bar']);
});

describe('a preview', () => {
  test('shows a draft by its id and by its new path, while guests see what is published', async () => {
    await site.editor.save({ id: ids.cold, culture: PT, name: 'Icy' });
    const preview = site.client(true);
    const route = { path: '/spa/pools/cold/' };
    expect(await preview.itemById(ids.cold, site.scope())).toMatchObject({ name: 'Icy', route });
    expect(await preview.itemByPath('/spa/pools/icy', site.scope())).toHaveProperty(
      'kind',
      'found',
    );
    expect(await preview.itemByPath('/spa/pools/cold', site.scope())).toEqual({ kind: 'missing' });
    expect(await site.item(ids.cold)).toMatchObject({ name: 'Cold' });
  });

  test('shows a page that was never published, which has no name in its other language', async () => {
    const draft = { parentId: ids.spa, contentType: 'contentPage', culture: PT, name: 'Sauna' };
    const { id } = await site.editor.save(draft);
    const route = { path: `/preview-${id}/` };
    expect(await site.client(true).itemById(id, site.scope())).toMatchObject({
      name: 'Sauna',
      route,
    });
    expect(await site.item(id)).toBeUndefined();
    expect(await site.json(`/content/item/${route.path}`, { Preview: 'true' })).toMatchObject({
      id,
    });
    expect(await site.client(true).itemByPath(`/preview-${id}`, site.scope())).toEqual({
      kind: 'missing',
    });
    const english = await site.json(`/content/item/${id}`, {
      Preview: 'true',
      'Accept-Language': EN,
    });
    expect([english.name, Object.keys(english.cultures)]).toEqual(['', [PT]]);
  });
});
