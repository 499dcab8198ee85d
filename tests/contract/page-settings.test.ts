// What languages share, and the settings that every page has.
import { expect, test } from 'vitest';
import { OUTLINE_QUERY } from '#src/load/menu.ts';
import { EN, PT, ScratchSite } from './scratch-site.ts';

const site = new ScratchSite();

test('a shared value goes live in every language with a publish of any, and only that one gets a new date', async () => {
  const id = site.root;
  const before = await site.item(id, PT);
  const properties = { phone: '+351 291 000 001', metaTitle: 'Only English' };
  await site.editor.save({ id, culture: EN, properties });
  expect(await site.item(id, PT)).toEqual(before);
  await site.editor.publish({ id, culture: EN });
  expect(await site.item(id, PT)).toMatchObject({
    updateDate: before!.updateDate,
    properties: { phone: properties.phone, metaTitle: null },
  });
});

test('a page in English alone has shared values, which its translation then starts with', async () => {
  const id = await site.addPage('Alone', { cultures: [EN], properties: { oneLanguage: true } });
  expect((await site.item(id, EN))?.properties.oneLanguage).toBe(true);
  await site.editor.publish({ id, culture: PT, name: 'Sozinha' });
  expect((await site.item(id, PT))?.properties.oneLanguage).toBe(true);
});

test('the menu’s query gives each page’s two menu settings, and nothing else', async () => {
  const id = await site.addPage('Wellness', { properties: { summary: 'Calm' } });
  const properties = { umbracoNaviHide: true, menuTitle: 'Spa' };
  await site.editor.publish({ id, culture: PT, properties });
  const settings = (culture: string) => async () => {
    const { items } = await site.client().query(site.scope(culture), OUTLINE_QUERY);
    return items.find((item) => item.id === id)?.properties;
  };
  await expect.poll(settings(PT)).toEqual(properties);
  await expect.poll(settings(EN)).toEqual({ ...properties, menuTitle: null });
});

test.each([
  ['Água & Sal', '/agua-sal/'],
  ['/spa/menu/', '/spamenu/'],
  [' ', '/blank/'],
])('the slug %j gives the path %s, in its own language', async (umbracoUrlName, path) => {
  const name = umbracoUrlName.trim() ? `Page ${path.length}` : 'Blank';
  const id = await site.addPage(name);
  const english = (await site.item(id, EN))!.route.path;
  await site.editor.publish({ id, culture: PT, properties: { umbracoUrlName } });
  expect(await site.client().itemByPath(path.slice(0, -1), site.scope())).toMatchObject({
    value: { id, name, route: { path }, cultures: { [EN]: { path: english } } },
  });
});
