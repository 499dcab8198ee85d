import { afterEach, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { blocksJson, richTextJson } from '#src/page/story.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
afterEach(() => stack.demo.cms.faults({}));

test('an unknown or failing module is hidden and logged, and the rest is a normal page', async () => {
  const items = [
    blocksJson('teleporter', {}),
    blocksJson('cardGrid', { cards: 'not blocks' }),
    blocksJson('richText', { body: richTextJson('<p>Still here</p>') }),
  ].flatMap((list) => list.items);
  stack.demo.cms.publish({
    parentId: demoId('gardens'),
    contentType: 'contentPage',
    culture: 'en-GB',
    name: 'Broken',
    properties: { modules: { items } },
  });

  const response = await stack.fetch('/gardenshotel/en/broken');
  const html = await response.text();
  expect(response.status).toBe(200);
  expect(html).toContain('Still here');
  expect(html).not.toContain('data-module="cardGrid"');
  expect(html).toMatch(/<h1[^>]*>\s*Broken\s*</);
  const page = `${stack.url}/gardenshotel/en/broken`;
  await expect
    .poll(() =>
      stack.logs.filter((line) => line.includes('module.hidden')).map((line) => JSON.parse(line)),
    )
    .toEqual(
      expect.arrayContaining([
        expect.objectContaining({ page, module: 'teleporter' }),
        expect.objectContaining({ page, module: 'cardGrid', field: 'cards' }),
      ]),
    );
});

test('blocks are read only as deep as their fields are declared', async () => {
  let cards = blocksJson('card', {});
  for (let depth = 0; depth < 60; depth++) cards = blocksJson('cardGrid', { cards });
  const after = blocksJson('richText', { body: richTextJson('<p>Still here</p>') });
  stack.demo.cms.publish({
    parentId: demoId('gardens'),
    contentType: 'contentPage',
    culture: 'en-GB',
    name: 'Deep',
    properties: { modules: { items: [...cards.items, ...after.items] } },
  });
  const response = await stack.fetch('/gardenshotel/en/deep');
  expect([response.status, await response.text()]).toEqual([
    200,
    expect.stringContaining('Still here'),
  ]);
  await expect.poll(() => stack.logs.join()).toMatch(/cards\[0\].*block, not/);
});

test('the 404 page is themed and translated, and suggests links', async () => {
  const [pt, en] = await Promise.all(
    ['pt', 'en'].map((code) => stack.fetch(`/savoypalacehotel/${code}/nothing`)),
  );
  const [portuguese, english] = await Promise.all([pt.text(), en.text()]);
  expect([pt.status, en.status]).toEqual([404, 404]);
  expect(english).toContain('data-theme="savoy-palace"');
  expect(/<main.*<\/main>/s.exec(english)[0]).toContain('href="/savoypalacehotel/en/rooms"');
  expect(/<h1.*?<\/h1>/s.exec(portuguese)[0]).not.toBe(/<h1.*?<\/h1>/s.exec(english)[0]);
});

test.each([{ down: true }, { rubbish: true }])(
  'with the CMS %o, an address that the copy does not know is a themed 503 that is not kept',
  async (faults) => {
    const path = faults.down ? '/savoypalacehotel/en/unknown' : '/savoypalacehotel/pt/unknown';
    stack.demo.cms.faults(faults);
    const response = await stack.fetch(path);
    expect([
      response.status,
      response.headers.get('retry-after'),
      response.headers.get('cache-control'),
    ]).toEqual([503, '30', 'no-store']);
    expect(await response.text()).toMatch(/data-theme="savoy-palace".*data-module="header".*<h1/s);
    stack.demo.cms.faults({});
    expect((await stack.fetch(path)).status).toBe(404);
  },
);

test('a page in one language only is 404 in the other', async () => {
  stack.demo.cms.publish({
    parentId: demoId('saccharum'),
    contentType: 'contentPage',
    culture: 'en-GB',
    name: 'Only',
  });
  expect((await stack.fetch('/saccharumhotel/en/only')).status).toBe(200);
  expect((await stack.fetch('/saccharumhotel/pt/only')).status).toBe(404);
});
