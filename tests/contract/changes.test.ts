// What each thing that an editor does makes of answers and webhooks.
import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { EN, PT, ScratchSite } from './scratch-site.ts';
import { webhookReceiver } from './webhook-receiver.ts';

const site = new ScratchSite();
const causedBy = webhookReceiver(site);

const published = (id: string) => ({ event: 'Umbraco.ContentPublish', payload: { id } });
const at = (path: string, culture = PT) => site.client().itemByPath(path, site.scope(culture));
const movedTo = (path: string, id = site.root) => ({
  kind: 'moved',
  route: { path, startItem: { id } },
});
const dates = (...ids: string[]) =>
  Promise.all(ids.flatMap((id) => [PT, EN].map(async (c) => (await site.item(id, c))?.updateDate)));

async function branch(name: string) {
  const parent = await site.addPage(name);
  return [parent, await site.addPage('Child', { parentId: parent })];
}

test('a publish is signed, and changes one language and its date', async () => {
  const id = await site.addPage('Edited');
  const [pt, en] = await dates(id);
  const properties = { summary: 'Novo é <melhor>' };
  const webhooks = await causedBy(() => site.editor.publish({ id, culture: PT, properties }));
  expect(webhooks).toMatchObject([published(id)]);
  const { body, headers } = webhooks[0];
  expect(headers).toMatchObject({
    'x-webhook-signature': createHmac('sha256', site.cms.revalidateSecret)
      .update(body)
      .digest('hex'),
    'umb-webhook-retrycount': '0',
  });
  expect(await site.item(id)).toMatchObject({ properties });
  expect(await site.item(id, EN)).toMatchObject({ properties: { summary: null }, updateDate: en });
  expect((await dates(id))[0]).not.toBe(pt);
});

test('a saved draft sends nothing and changes no answer', async () => {
  const id = await site.addPage('Drafted');
  const before = await site.item(id);
  expect(await causedBy(() => site.editor.save({ id, culture: PT, name: 'Other' }))).toEqual([]);
  expect(await site.item(id)).toEqual(before);
});

test('unpublishing one language is a publish, and silently takes descendants with it', async () => {
  const [id, child] = await branch('Halved');
  const webhooks = await causedBy(() => site.editor.unpublish({ id, culture: EN }));
  expect(webhooks).toMatchObject([published(id)]);
  expect(await site.item(child, EN)).toBeUndefined();
  expect(await at('/halved-en', EN)).toEqual({ kind: 'missing' });
  expect(Object.keys((await site.item(child))!.cultures)).toEqual([PT]);
  await expect.poll(() => site.childNames(site.root, EN)).not.toContain('Halved en');
});

test('unpublishing names only the page, but its return names its descendants too', async () => {
  const [id, child] = await branch('Hidden');
  expect(await causedBy(() => site.editor.unpublish({ id }))).toMatchObject([
    { event: 'Umbraco.ContentUnpublish', payload: { id } },
  ]);
  expect(await site.item(child)).toBeUndefined();
  const webhooks = await causedBy(() => site.editor.publish({ id, culture: PT }));
  expect(webhooks).toHaveLength(2);
  for (const each of [id, child]) {
    expect(webhooks.find(({ body }) => body.includes(each))).toMatchObject(published(each));
  }
  expect(await site.item(child)).toBeDefined();
});

test('a rename names only the page, but redirects its branch without touching dates', async () => {
  const [id, child] = await branch('Before');
  const before = await dates(child);
  const webhooks = await causedBy(() => site.editor.publish({ id, culture: EN, name: 'After' }));
  expect(webhooks).toMatchObject([published(id)]);
  expect(await at('/before-en', EN)).toMatchObject(movedTo('/after/'));
  expect(await at('/before-en/child-en', EN)).toMatchObject(movedTo('/after/child-en/'));
  expect(await at('/before/child')).toMatchObject({ kind: 'found' });
  expect(await dates(child)).toEqual(before);
});

test('a move names the branch and redirects it, even to another root, without touching dates', async () => {
  const [id, child] = await branch('Mover');
  const parentId = await site.addPage('Harbour');
  const before = await dates(id, child);
  expect(await causedBy(() => site.editor.move({ id, parentId }))).toMatchObject([
    { event: 'Umbraco.ContentMoved', payload: [{ id }, { id: child }] },
  ]);
  expect(await at('/mover/child')).toMatchObject(movedTo('/harbour/mover/child/'));
  expect(await at('/mover-en', EN)).toMatchObject(movedTo('/harbour-en/mover-en/'));
  expect(await dates(id, child)).toEqual(before);
  await expect.poll(() => site.childNames(parentId)).toEqual(['Mover']);

  const other = await site.addRoot();
  await site.editor.move({ id, parentId: other });
  expect(await at('/harbour/mover')).toMatchObject(movedTo('/mover/', other));
});

test('a sort is also a publish of each page that shifted, without touching dates', async () => {
  const parentId = await site.addPage('Shelf');
  const ids: string[] = [];
  for (const name of ['A', 'B', 'C']) ids.unshift(await site.addPage(name, { parentId }));
  const before = await dates(...ids);
  const [first, second, sorted, ...more] = await causedBy(() => site.editor.sort({ ids }));
  expect(sorted).toMatchObject({
    event: 'Umbraco.ContentSorted',
    payload: ids.map((id, sortOrder) => ({ id, sortOrder })),
  });
  const shifted = first.body.includes(ids[0]) ? [first, second] : [second, first];
  expect([...shifted, ...more]).toMatchObject([published(ids[0]), published(ids[2])]);
  await expect.poll(() => site.childNames(parentId)).toEqual(['C', 'B', 'A']);
  expect(await dates(...ids)).toEqual(before);
});

describe('the recycle bin', () => {
  test('takes a branch with one webhook, and deletes it with one for each page', async () => {
    const [id, child] = await branch('Binned');
    expect(await causedBy(() => site.editor.trash({ id }))).toMatchObject([
      { event: 'Umbraco.ContentMovedToRecycleBin', payload: [{ id }, { id: child }] },
    ]);
    expect(await at('/binned/child')).toEqual({ kind: 'missing' });
    await expect.poll(() => site.childNames(site.root)).not.toContain('Binned');
    const deleted = await causedBy(() => site.editor.erase({ id }));
    expect(deleted.map(({ event, body }) => `${event} ${body}`).sort()).toEqual(
      [id, child].map((each) => `Umbraco.ContentDelete {"id":"${each}"}`).sort(),
    );
  });

  test('gives a branch back unpublished, and each page must be published again', async () => {
    const [id, child] = await branch('Restored');
    await site.editor.trash({ id });
    await site.editor.move({ id, parentId: site.root });
    expect(await site.item(id)).toBeUndefined();
    await site.editor.publish({ id, culture: PT });
    expect(await site.item(child)).toBeUndefined();
    await site.editor.publish({ id: child, culture: PT });
    expect(await at('/restored/child')).toMatchObject({ kind: 'found' });
  });
});

test('a replaced picture keeps its address, and changes its page’s answer but not its date', async () => {
  const id = await site.savePicture(30);
  const page = await site.addPage('Pictured', { properties: { imageDesktop: [{ id }] } });
  const before = await site.json(`/content/item/${page}`);
  const { url } = before.properties.imageDesktop[0];
  expect(await causedBy(() => site.savePicture(300, id))).toMatchObject([
    { event: 'Umbraco.MediaSave', payload: { id } },
  ]);
  const after = await site.json(`/content/item/${page}`);
  expect(after.updateDate).toBe(before.updateDate);
  const file = await (await fetch(site.cms.url + url)).arrayBuffer();
  expect(after.properties.imageDesktop).toMatchObject([
    { url, width: 300, bytes: file.byteLength },
  ]);

  expect(await causedBy(() => site.editor.deleteMedia({ id }))).toMatchObject([
    { event: 'Umbraco.MediaDelete', payload: { id } },
  ]);
  expect((await site.item(page))?.properties.imageDesktop).toEqual([]);
  expect((await site.request(`/media/item/${id}`)).status).toBe(404);
});
