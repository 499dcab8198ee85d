import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { previewLink } from '#workers/render/preview/preview-link.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const draft = { id: demoId('savoy-palace/ocean-suite'), culture: 'en-GB' };
const link = (target = draft, ...rest) =>
  previewLink(stack.url, target, stack.settings.PREVIEW_SECRET, ...rest);

beforeAll(() => stack.demo.cms.save({ ...draft, properties: { summary: 'A secret draft' } }));

test('a signed link shows the draft under a banner, and guests still get the published page', async () => {
  const response = await stack.fetch(await link());
  const html = await response.text();
  expect(html).toContain('A secret draft');
  expect(html).toContain(
    `href="${stack.demo.url}/umbraco/section/content/workspace/document/edit/${draft.id}/en-GB"`,
  );
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'cache-control': 'private, no-store',
    'x-robots-tag': 'noindex, nofollow',
  });
  expect(response.headers.has('cf-cache-status')).toBe(false);

  const live = await stack.fetch('/savoypalacehotel/en/rooms/ocean-suite', {
    headers: { Preview: 'true' },
  });
  expect(live.status).toBe(200);
  expect(await live.text()).not.toContain('A secret draft');
});

test('a page that was never published is shown on its own hotel’s host', async () => {
  const { id } = stack.demo.cms.save({
    parentId: demoId('hotel-next'),
    contentType: 'contentPage',
    culture: 'pt-PT',
    name: 'Rascunho',
  });
  const location = (await stack.fetch(await link({ id, culture: 'pt-PT' }))).headers.get(
    'location',
  );
  expect(new URL(location).hostname).toBe('hotelnext.localhost');
  expect(await (await stack.fetch(location)).text()).toMatch(/data-theme="hotel-next".*Rascunho/s);
});

test('a missing, expired, truncated or forged signature shows nothing', async () => {
  const urls = [
    `/api/preview?id=${draft.id}`,
    await link(draft, -5),
    (await link()).slice(0, -4),
    await previewLink(stack.url, draft, 'another secret'),
  ];
  for (const url of urls) {
    const response = await stack.fetch(url);
    expect(response.status).toBe(401);
    expect(await response.text()).not.toContain('A secret draft');
  }
});

test('the command prints a link that works', async () => {
  const args = ['scripts/cli.ts', 'preview', draft.id, '--culture', 'en-GB', '--url', stack.url];
  const env = { ...process.env, PREVIEW_SECRET: stack.settings.PREVIEW_SECRET };
  const { stdout } = await promisify(execFile)(process.execPath, args, { env });
  expect(await (await stack.fetch(stdout.trim())).text()).toContain('A secret draft');
});
