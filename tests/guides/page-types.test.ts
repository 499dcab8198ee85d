// Follows docs/page-types.md in a copy of the project, and then uses the result as an editor would.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { builtConfigIn } from '#scripts/build.ts';
import { checkTemplates, loadContentModel } from '#scripts/content-model.ts';
import { startStack, type Stack } from '#scripts/stack.ts';
import { findElements } from '../find-elements.ts';
import { blocks, smallContent } from '../soak/content.ts';
import { copyProject } from '../visual/project-copy.ts';

const PALACE = '/savoypalacehotel/en';
const passed = { ok: true, output: expect.any(String) };
const project = copyProject();
const ids: Record<string, string> = {};
let stack: Stack;

function add(name: string, parentId: string, contentType: string, properties = {}) {
  ids[name] = stack.demo.cms.publish({
    parentId,
    contentType,
    culture: 'en-GB',
    name,
    properties,
  }).id;
}
const htmlOf = async (path: string) => (await stack.fetch(PALACE + path)).text();
const winesAt = async (path: string) =>
  findElements(await htmlOf(path), '.wine').map(({ text }) => text.trim());
const newest = async () => (await winesAt('/cellar')).map((text) => text.split(',')[0]);

beforeAll(async () => {
  const guide = readFileSync('docs/page-types.md', 'utf8');
  for (const [, language, code] of guide.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    if (language !== 'sh') writeFileSync(join(project.root, /^\/\/ (\S+)$/m.exec(code)![1]), code);
    else
      for (const line of code.trim().split('\n'))
        expect(await project.run(`${line.replace('npx ', '')} --no-baselines`)).toEqual(passed);
  }
  copyFileSync('wrangler.toml', join(project.root, 'wrangler.toml'));
  expect(await project.run('savoy-edge build')).toEqual(passed);
  stack = await startStack({
    builtConfig: builtConfigIn(join(project.root, 'dist')),
    demo: { content: smallContent(), model: await loadContentModel(project.root) },
  });
  add('Wines', demoId('savoy-palace'), 'wineListPage');
  add('Bottles', demoId('hotel-next'), 'wineListPage');
  add('Tinta', ids.Wines, 'winePage', {
    colour: 'Red',
    bottled: '2019-05-01T00:00:00',
    price: 42.5,
  });
  add('Verdelho', ids.Wines, 'winePage', { colour: 'White', bottled: '2021-03-09' });
  add('Blush', ids.Wines, 'winePage', { colour: 'Rosé' });
  add('Cellar', demoId('savoy-palace'), 'contentPage', { modules: blocks(['newWines', {}]) });
}, 400_000);
afterAll(async () => {
  await stack?.close();
  project.remove();
});

test('the guide’s code passes the type check', async () => {
  const include = ['src/*.d.ts', 'src/templates/wine*/*.astro', 'modules/m21-*/*.astro'];
  writeFileSync(
    join(project.root, 'tsconfig.new.json'),
    JSON.stringify({ extends: './tsconfig.json', include }),
  );
  expect(await project.run('astro check --noSync --tsconfig tsconfig.new.json')).toEqual(passed);
}, 300_000);

test('the list is paged and filtered, and what leads nowhere is a 404', async () => {
  await expect.poll(() => winesAt('/wines')).toEqual(['Tinta', 'Verdelho']);
  expect(await winesAt('/wines?page=2')).toEqual(['Blush']);
  expect(await winesAt('/wines?colour=rose&utm_source=x')).toEqual(['Blush']);
  expect(await htmlOf('/wines?colour=rose')).toContain('<title>Rosé | Wines');
  for (const query of ['page=3', 'colour=blue', 'colour=red&page=2'])
    expect((await stack.fetch(`${PALACE}/wines?${query}`)).status, query).toBe(404);
});

test('a wine has its page, data, place in the sitemap and in search, and is not in the menu', async () => {
  const html = await htmlOf('/wines/tinta');
  expect(html).toContain('"offers":{"@type":"Offer","price":42.5');
  const links = findElements(await htmlOf(''), 'a').map(({ href }) => href);
  expect(links).toContain(`${PALACE}/wines`);
  expect(links).not.toContain(`${PALACE}/wines/tinta`);
  const textOf = async (path: string) => (await stack.fetch(path)).text();
  await expect.poll(() => textOf('/savoypalacehotel/sitemap.xml')).toContain('/wines/tinta');
  await expect.poll(() => htmlOf('/search?q=tinta'), { interval: 4000 }).toContain('/wines/tinta');
});

test('the module follows a wine that is added, edited and removed in another hotel', async () => {
  const { cms } = stack.demo;
  expect(await winesAt('/cellar')).toEqual([
    'Verdelho, Savoy Palace, 9 March 2021',
    'Tinta, Savoy Palace, 1 May 2019',
  ]);
  add('Sercial', ids.Bottles, 'winePage', { bottled: '2024-01-01' });
  await expect.poll(newest).toEqual(['Sercial', 'Verdelho']);
  cms.publish({ id: ids.Blush, culture: 'en-GB', properties: { bottled: '2025-06-01' } });
  await expect.poll(newest).toEqual(['Blush', 'Sercial']);
  cms.unpublish({ id: ids.Sercial });
  await expect.poll(newest).toEqual(['Blush', 'Verdelho']);
});

test('the list follows the tree’s order', async () => {
  stack.demo.cms.sort({ ids: [ids.Blush, ids.Tinta, ids.Verdelho] });
  await expect.poll(() => winesAt('/wines')).toEqual(['Blush', 'Tinta']);
});

test('a page type without its template stops the build', () => {
  rmSync(join(project.root, 'src/templates/wine/Wine.astro'));
  expect(() => checkTemplates(project.root)).toThrow('Write src/templates/wine/Wine.astro');
});
