import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { inParallel } from '#src/in-parallel.ts';
import { SITES } from '#src/sites/sites.ts';
import { ANSWERS, CONTACT_PAGE, formOn } from '../guest-forms.ts';
import { OTHER_HOTEL, PALACE, publishing, SUITE, SUITE_ID } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stateFolder = mkdtempSync(join(tmpdir(), 'savoy-outage-'));
afterAll(() => rmSync(stateFolder, { recursive: true }));

const stack = runningStack({ stateFolder });
const { allLive, edit, intercept, operate, shows, status, visit } = publishing(stack);
const sourceOf = ({ headers }) => headers.get('x-content-source') ?? 'cms';

afterEach(() => {
  vi.restoreAllMocks();
  stack.demo.cms.faults({});
});

test('after a restart with the CMS down, every page and sitemap of every hotel is served whole', async () => {
  await stack.cron();
  await allLive();
  const worker = new WorkerClient(stack.url, { send: stack.fetch });
  const pagesOf = async () =>
    (await Promise.all(SITES.map((site) => readSitemap(worker, site)))).flatMap(
      ({ pages }) => pages,
    );
  const pages = await pagesOf();
  // Each fifth is compared. Nobody has visited the rest.
  const before = new Map<string, string>();
  for (const url of pages.filter((_, index) => index % 5 === 0))
    before.set(url, (await visit(url)).text);
  stack.demo.cms.faults({ down: true });
  await stack.restart();

  expect(pages.length).toBeGreaterThan(200);
  expect(await pagesOf()).toEqual(pages);
  await inParallel(pages, 4, async (url) => {
    const page = await visit(url);
    expect([page.status, sourceOf(page)], url).toEqual([200, 'copy']);
    expect(page.text, url).toEqual(before.get(url) ?? expect.stringContaining('</html>'));
  });
  expect(stack.logs.join()).toContain('page.from-copy');
  const unknown = await visit(`${PALACE}/never-heard-of`);
  expect([unknown.status, unknown.headers.get('retry-after')]).toEqual([503, '30']);

  stack.demo.cms.faults({});
  await expect.poll(async () => sourceOf(await visit(pages.at(-1)!))).toBe('cms');
}, 240_000);

test('with the CMS down, a form is checked against the copy', async () => {
  const form = await formOn(stack, CONTACT_PAGE);
  stack.demo.cms.faults({ down: true });
  const refused = await form.send({ ...ANSWERS, email: '' });
  expect([refused.status, Object.keys((await refused.json()).errors)]).toEqual([400, ['email']]);
  expect((await form.send(ANSWERS)).status).toBe(200);
});

test('an outage just after a publish keeps the old page, and the new one follows it', async () => {
  await stack.cron();
  await allLive();
  const { text } = await visit(SUITE);
  await visit(OTHER_HOTEL);
  stack.demo.cms.faults({ rubbish: true });
  const since = new Date().toISOString();
  await edit(SUITE_ID, 'Published as the CMS fell');
  await expect.poll(async () => sourceOf(await visit(SUITE))).toBe('copy');
  expect(await visit(SUITE)).toMatchObject({ status: 200, text });
  const { pending, problems, copy } = await status();
  expect(pending).toBeGreaterThan(0);
  expect(problems.join()).toContain('is not JSON');
  expect(copy).toMatchObject({ held: copy.published, behind: 0 });
  const item = async (query = `${SUITE_ID}&since=${since}`) =>
    (await operate(`/api/cache/status?item=${query}`)).json();
  expect(await item()).toMatchObject({ state: 'held', waitingFor: 'comparison' });
  expect(await item(`${SUITE_ID}&since=soon`)).toEqual({
    error: expect.stringMatching(/^"since"/),
  });

  stack.demo.cms.faults({});
  await expect.poll(() => item()).toMatchObject({ state: 'live' });
  expect((await visit(SUITE)).text).toContain('Published as the CMS fell');
});

test('a list whose query fails is made from the copy, with the latest edit', async () => {
  const list = `${PALACE}/rooms`;
  await visit(list);
  intercept(({ url }) =>
    /filter=contentType%3A\w+DetailPage/.test(url)
      ? new Response(null, { status: 500 })
      : undefined,
  );
  await edit(demoId('savoy-palace/garden-room'), 'Behind a failed list');
  await shows(list, 'Behind a failed list');
  const page = await visit(list);
  expect([page.status, sourceOf(page)]).toEqual([200, 'copy']);
});
