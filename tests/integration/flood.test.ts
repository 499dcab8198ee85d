import { beforeAll, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { blocksJson, linkJson } from '#src/page/story.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const G = '/gardenshotel';
const FLOOD = 200;

async function flood(pathOf) {
  const answers = [];
  for (let sent = 0; sent < FLOOD; sent += 25) {
    const batch = Array.from({ length: 25 }, async () => {
      const response = await stack.fetch(pathOf(crypto.randomUUID().slice(0, 13)));
      const stored = response.headers.get('cache-control') !== 'no-store';
      return { status: response.status, stored, text: await response.text() };
    });
    answers.push(...(await Promise.all(batch)));
  }
  return answers;
}

/** Spends whatever the limit has regained, so that `path` is asked for during a flood. */
async function amidFlood(path) {
  for (let stored = true; stored;) {
    const response = await stack.fetch(`${G}/en/${crypto.randomUUID().slice(0, 13)}`);
    await response.text();
    stored = response.headers.get('cache-control') !== 'no-store';
  }
  const response = await stack.fetch(path);
  await response.text();
  return response.status;
}

beforeAll(async () => {
  const { cms } = stack.demo;
  const rule = { fromPath: '/old-brochure', destination: linkJson('', `${G}/en/rooms`) };
  const wildcard = { fromPath: '/old-news/*', destination: linkJson('', 'https://example.com/*') };
  const properties = { redirects: blocksJson('redirectRule', rule, wildcard) };
  cms.publish({ id: demoId('gardens'), culture: 'en-GB', properties });
  cms.publish({ id: demoId('gardens/dining'), culture: 'en-GB', name: 'Tables' });
  await cms.webhooksAnswered();
  await stack.cron();
});

test('made-up pages get the hotel’s own 404, and few reach the CMS', async () => {
  const before = stack.demo.cms.stats().requests;
  const answers = await flood((name) => `${G}/en/${name}`);
  expect(stack.demo.cms.stats().requests - before).toBeLessThan(FLOOD);
  expect(answers.filter(({ stored }) => stored).length).toBeLessThan(FLOOD / 5);
  for (const { status, text } of answers)
    expect([status, text]).toEqual([404, expect.stringContaining('data-theme="gardens"')]);
});

test('made-up addresses under a wildcard all redirect, and few reach the CMS', async () => {
  const before = stack.demo.cms.stats().requests;
  const answers = await flood((name) => `${G}/en/old-news/${name}`);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([301]));
  expect(stack.demo.cms.stats().requests - before).toBeLessThan(FLOOD);
});

test.each([
  ['a page', `${G}/pt/quartos`, 200],
  ['the search page', `${G}/en/search`, 200],
  ['an address under an editor’s wildcard', `${G}/en/old-news/2019`, 301],
  ['a renamed page', `${G}/en/dining`, 301],
  ['an editor’s redirect', `${G}/old-brochure`, 301],
])('%s still answers during a flood', async (_, path, status) => {
  expect(await amidFlood(path)).toBe(status);
});

test('a page published during a flood goes live', async () => {
  const path = `${G}/en/brand-new`;
  expect(await amidFlood(path)).toBe(404);
  const page = { contentType: 'contentPage', culture: 'en-GB', name: 'Brand new' };
  stack.demo.cms.publish({ parentId: demoId('gardens'), ...page });
  await expect.poll(() => amidFlood(path)).toBe(200);
});

test('made-up files are turned away too, and real ones are not', async () => {
  const answers = await flood((name) => `/media/${name}/a.jpg`);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([404]));
  expect(answers.filter(({ stored }) => stored).length).toBeLessThan(FLOOD / 5);
  const [picture] = /\/media\/[^?" ]+/.exec(await (await stack.fetch(`${G}/en`)).text());
  expect((await stack.fetch(picture)).status).toBe(200);
});
