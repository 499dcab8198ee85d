import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { publishing, SUITE, SUITE_ID } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stateFolder = mkdtempSync(join(tmpdir(), 'savoy-edge-'));
afterAll(() => rmSync(stateFolder, { recursive: true, force: true }));
const stack = runningStack({ stateFolder });
const { operate, visit, intercept } = publishing(stack);
const hashOf = (bytes) => createHash('sha1').update(Buffer.from(bytes)).digest('hex');
const upload = (fileName, bytes, id) =>
  stack.demo.cms.media({ id, fileName, base64: Buffer.from(bytes).toString('base64') });
const findings = async () =>
  (await (await operate('/api/doctor')).json()).findings.filter(({ check }) => check === 'media');

afterEach(() => {
  vi.restoreAllMocks();
  stack.demo.cms.faults({});
});

/** Uploaded unannounced, so that no purge is under way, and served once. */
async function served(fileName, bytes) {
  stack.demo.cms.faults({ dropWebhooks: true });
  const file = await upload(fileName, bytes);
  stack.demo.cms.faults({});
  expect((await stack.fetch(file.url)).status).toBe(200);
  return file;
}

/** Each host has its own cache entries, so a file that the other one served is a miss here. */
const fromCold = (path) => visit(`http://hotelnext.localhost:${stack.port}${path}`);

test('a kept file is not downloaded again', async () => {
  const { url } = await served('menu.pdf', 'menu');
  const asked = vi.spyOn(stack.demo.cms, 'fetch');
  expect((await fromCold(url)).text).toBe('menu');
  const answers = await Promise.all(asked.mock.results.map(({ value }) => value));
  const statuses = answers.filter((_, index) => asked.mock.calls[index][0].url.endsWith(url));
  expect(new Set(statuses.map(({ status }) => status))).toEqual(new Set([304]));
});

describe('with the CMS down', () => {
  test('what was served once outlives a restart: any width, any range, any size', async () => {
    const film = randomBytes(21_000_000);
    const { url: filmUrl } = await served('film.mp4', film);
    const [picture] = /\/media\/[^?" ]+/.exec((await visit(SUITE)).text);
    await stack.fetch(`${picture}?w=320`);
    stack.demo.cms.faults({ dropWebhooks: true });
    const { url: chunkedUrl } = await upload('plan.svg', '<svg/>');
    const headers = { 'Content-Type': 'image/svg+xml', ETag: '"no-length"' };
    intercept(({ url }) =>
      url.endsWith(chunkedUrl) ? new Response('<svg/>', { headers }) : undefined,
    );
    await visit(chunkedUrl);
    vi.restoreAllMocks();

    stack.demo.cms.faults({ down: true });
    await stack.restart();
    const resized = await stack.fetch(`${picture}?w=640`, { headers: { accept: 'image/webp' } });
    expect([resized.status, resized.headers.get('content-type')]).toEqual([200, 'image/webp']);
    expect(resized.headers.get('x-content-source')).toBe('copy');
    const part = await stack.fetch(filmUrl, { headers: { Range: 'bytes=20000000-' } });
    expect([part.status, hashOf(await part.arrayBuffer())]).toEqual([
      206,
      hashOf(film.subarray(20_000_000)),
    ]);
    expect((await visit(chunkedUrl)).text).toBe('<svg/>');
    expect((await visit('/media/never/served.jpg')).status).toBe(503);
  });

  test('a proxy’s error page, even a 404, does not take a file’s place', async () => {
    const { url } = await served('menu.pdf', 'menu');
    const page = { status: 404, headers: { 'Content-Type': 'text/html' } };
    intercept(() => new Response('<p>No such site', page));
    await stack.cron();
    expect((await fromCold(url)).text).toBe('menu');
  });

  const changes = {
    replaced: ({ id }) => upload('menu.pdf', 'new', id),
    'replaced under another name': ({ id }) => upload('winter.pdf', 'new', id),
    deleted: ({ id }) => stack.demo.cms.deleteMedia({ id }),
  };
  const ways = ['by its webhook', 'by the sweep', 'with no webhook and no Media API'];
  test.each(ways)('a changed file is gone, heard of %s', async (way) => {
    const { cms } = stack.demo;
    if (way.includes('no Media API'))
      intercept(({ url }) =>
        url.includes('/v2/media') ? new Response(null, { status: 401 }) : undefined,
      );
    const files = [];
    for (const change of Object.values(changes))
      files.push({ change, ...(await served('menu.pdf', 'old')) });
    const untouched = await served('menu.pdf', 'same');
    await stack.cron();

    const since = stack.logs.length;
    cms.faults({ dropWebhooks: way !== ways[0] });
    for (const file of files) await file.change(file);
    await (way === ways[0] ? cms.webhooksAnswered() : stack.cron());
    await expect.poll(() => stack.logs.slice(since).join()).toContain('purge.done');
    // The sweep ends only when every lane is idle.
    if (way === ways[0]) await stack.cron();
    cms.faults({ down: true });
    for (const { url } of files) await expect.poll(async () => (await visit(url)).status).toBe(503);
    expect((await fromCold(untouched.url)).text).toBe('same');
  });

  test('old bytes that were on their way during a replacement are not kept', async () => {
    const { cms } = stack.demo;
    const { id, url } = await upload('menu.pdf', 'old');
    await stack.cron();
    const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
    const { fetch } = cms;
    vi.spyOn(cms, 'fetch').mockImplementation(async (request) => {
      const response = await fetch(request);
      if (request.method === 'GET' && request.url.endsWith(url)) {
        asked.resolve();
        await released.promise;
      }
      return response;
    });
    const slow = visit(url);
    await asked.promise;
    await upload('menu.pdf', 'new', id);
    await stack.cron();
    released.resolve();
    expect((await slow).text).toBe('old');
    cms.faults({ down: true });
    expect((await fromCold(url)).status).toBe(503);
  });
});

describe('with files in blob storage', () => {
  const base = () => `http://localhost:${new URL(stack.demo.url).port}/container`;

  test('until its address is set, doctor and a notice name it and the setting', async () => {
    stack.demo.cms.cdn({ url: `${base()}?sig=secret` });
    const remedy = `UMBRACO_CDN_URL to ${base()}.`;
    expect(await findings()).toEqual([
      expect.objectContaining({ level: 'fail', remedy: `Set ${remedy}` }),
      expect.objectContaining({ level: 'ok', found: expect.stringContaining('kept in R2') }),
    ]);
    expect((await visit('/gardenshotel/en')).text).not.toContain('/media/');
    await expect.poll(() => stack.logs.join()).toContain(remedy);
    expect(stack.logs.join()).not.toContain('sig=secret');
  });

  test('then they are shown, fetched from there, and purged', async () => {
    const { cms } = stack.demo;
    await stack.restart({ UMBRACO_CDN_URL: `${base()}?sig=secret` });
    expect((await findings()).map(({ level }) => level)).toEqual(['ok', 'ok']);
    const { id, url } = await upload('plan.svg', 'old');
    cms.publish({ id: SUITE_ID, culture: 'en-GB', properties: { imageDesktop: [{ id }] } });
    await expect.poll(async () => (await visit(SUITE)).text).toContain(`${url}?v=3`);
    expect((await visit(SUITE)).text).not.toContain('sig=secret');
    const asked = vi.spyOn(cms, 'fetch');
    expect((await visit(url)).text).toBe('old');
    expect(asked.mock.calls.map(([request]) => request.url)).toContain(
      `${base()}${url.slice('/media'.length)}?sig=secret`,
    );

    await upload('plan.svg', 'newer', id);
    await expect.poll(async () => (await visit(url)).text).toBe('newer');
    await expect.poll(async () => (await visit(SUITE)).text).toContain(`${url}?v=5`);
  });
});

test('once a few requests have timed out, a kept file is served without waiting', async () => {
  const files = await Promise.all([1, 2, 3, 4].map(() => upload('menu.pdf', 'menu')));
  await stack.cron();
  for (const { url } of files) await expect.poll(async () => (await visit(url)).text).toBe('menu');
  const asked = vi.spyOn(stack.demo.cms, 'fetch').mockReturnValue(new Promise(() => undefined));
  const [last, ...first] = files;
  const answers = await Promise.all(first.map(({ url }) => fromCold(url)));
  answers.push(await fromCold(last.url));
  expect(answers.map(({ text }) => text)).toEqual(Array(4).fill('menu'));
  const fetched = asked.mock.calls.filter(([{ method }]) => method === 'GET');
  expect(fetched.map(([{ url }]) => new URL(url).pathname)).not.toContain(last.url);
});
