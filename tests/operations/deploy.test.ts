// wrangler is replaced here. The warm-up is real, on a local Worker that has stage's settings.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { builtConfigIn } from '#scripts/build.ts';
import { deploy } from '#scripts/commands/deploy/deploy.ts';
import { blanksOf, readDeclared } from '#scripts/environments.ts';
import { warmUp } from '#scripts/commands/warm/warm-up.ts';
import { checkGate } from '#scripts/commands/doctor/check-gate.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { parseWorkerUrl, WorkerClient } from '#scripts/remote/worker-client.ts';
import { listedSites } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { runningStack } from '../integration/running-stack.ts';
import { temporaryFolder } from './loopback.ts';

const STAGE = 'https://savoy-stage.wycreative.com';
const stack = runningStack({
  settings: { ENVIRONMENT: 'stage', GATE_ENABLED: 'true', GATE_PASSWORD: 'p', GATE_SECRET: 's' },
});
const folder = temporaryFolder();
const stage = await readDeclared('stage');
const client = (token = stack.settings.OPS_TOKEN, send = stack.fetch) =>
  new WorkerClient(STAGE, { token, send });

/** A few pages of each site stand for all, which take too long to render. */
async function withShortSitemaps(url, init) {
  const response = await stack.fetch(url, init);
  if (!url.endsWith('/sitemap.xml')) return response;
  let count = 0;
  const xml = await response.text();
  return new Response(xml.replace(/<url>.*?<\/url>/gs, (entry) => (count++ < 2 ? entry : '')));
}

function builtFor(declared) {
  mkdirSync(join(folder, 'server'), { recursive: true });
  writeFileSync(builtConfigIn(folder), JSON.stringify({ ...declared, targetEnvironment: 'stage' }));
  return folder;
}

beforeEach(() => void vi.spyOn(console, 'log').mockReturnValue());

test('a deploy waits for its version and its purge, then warms every sitemap URL through the gate', async () => {
  const secretsFile = join(folder, 'secrets');
  writeFileSync(secretsFile, `\uFEFFOPS_TOKEN=${stack.settings.OPS_TOKEN}\r\n`);
  const { version, objectVersion } = await (await client().fetch('/api/doctor/version')).json();
  expect(objectVersion).toBe(version);
  const wranglerDeploy = vi.fn(async () => version);
  const send = vi
    .fn(withShortSitemaps)
    .mockResolvedValueOnce(Response.json({ version: 'the old one' }))
    // A Durable Object can run the old code for a while longer, which may not know the question.
    .mockResolvedValueOnce(Response.json({ version, objectVersion: null }))
    .mockResolvedValueOnce(Response.json({ version, objectVersion: 'the old one' }));
  await stack.cron();
  await deploy('stage', { from: builtFor(stage), secretsFile }, { wranglerDeploy, send });

  expect(wranglerDeploy).toHaveBeenCalledWith([
    '--config',
    builtConfigIn(folder),
    '--durable-objects-code-update-mode',
    'deferred 30s',
    '--secrets-file',
    secretsFile,
  ]);
  const asked = send.mock.calls.map(([url]) => url);
  const steps = asked.map((url) => url.replace(STAGE, ''));
  expect(steps.join(' ')).toMatch(
    /^(\/api\/doctor\/version ){4}(\/api\/cache\/status )+\/sitemap\.xml/,
  );
  const sitemaps = await Promise.all(
    listedSites('stage').map((site) => readSitemap(client(undefined, withShortSitemaps), site)),
  );
  const pages = sitemaps.flatMap((sitemap) => sitemap.pages);
  expect(pages).toHaveLength(2 * sitemaps.length);
  expect(asked).toEqual(expect.arrayContaining(pages));
  expect(console.log).toHaveBeenCalledWith(`${pages.length} pages are warm.`);
  expect(await (await client().fetch('/api/cache/status')).json()).toMatchObject({ pending: 0 });
  for (const sitemap of sitemaps) {
    const response = await client().fetch(sitemap.pages.at(-1)!, { method: 'HEAD' });
    expect(response.headers.get('cf-cache-status')).toBe('HIT');
  }
});

test('a page that fails is named, and the rest are still warmed', async () => {
  const [failing] = (await readSitemap(client(), SITES[0])).pages;
  const send = (url, init) =>
    url === failing
      ? Promise.resolve(new Response(null, { status: 503 }))
      : withShortSitemaps(url, init);
  const progress = vi.fn();
  const { warmed, problems } = await warmUp(client(undefined, send), progress);
  expect(problems).toEqual([`${failing} answered 503.`]);
  expect(progress).toHaveBeenLastCalledWith(warmed + 1, warmed + 1);
});

test('a warm-up that the gate turns away says so', async () => {
  expect(await warmUp(client('wrong'), vi.fn())).toEqual({
    warmed: 0,
    problems: [expect.stringMatching(/The gate is shut.*refused this OPS_TOKEN/)],
  });
});

test('CACHE_TOKEN passes the gate, for the warm-up', async () => {
  const headers = { Authorization: `Bearer ${stack.settings.CACHE_TOKEN}` };
  expect((await stack.fetch(`${STAGE}/pt`, { headers })).status).toBe(200);
});

test.each(['/ops', '/ops/enquiries?state=held'])('deployed, %s is sent to HTTPS', async (path) => {
  const response = await stack.fetch(STAGE.replace('https', 'http') + path);
  expect([response.status, response.headers.get('location')]).toEqual([308, STAGE + path]);
});

test('doctor warns of each short secret, and quotes none', async () => {
  const { findings } = await (await client().fetch('/api/doctor')).json();
  expect(findings.filter(({ found }) => found.includes('short'))).toMatchObject([
    { level: 'warn', found: 'GATE_PASSWORD is short enough to guess: under 12 characters.' },
    { level: 'warn', found: 'GATE_SECRET is short enough to guess: under 32 characters.' },
  ]);
});

test('doctor passes a gate that is shut', async () => {
  expect(await checkGate(client())).toMatchObject({ level: 'ok' });
});

test('an environment with blanks is not deployed, and says what to fill in', async () => {
  const outside = { wranglerDeploy: vi.fn(), send: vi.fn() };
  const from = builtFor({
    routes: stage.routes.slice(1),
    vars: { ...stage.vars, UMBRACO_API_URL: '' },
  });
  await expect(deploy('stage', { from }, outside)).rejects.toThrow(
    /Add \{ pattern = "savoy-stage.*Fill in \[env\.stage\.vars\] in wrangler\.toml: UMBRACO_API_URL is missing/s,
  );
  expect(outside.wranglerDeploy).not.toHaveBeenCalled();
});

test('dev and stage have no blanks', async () => {
  expect([...blanksOf('dev', await readDeclared('dev')), ...blanksOf('stage', stage)]).toEqual([]);
});

test('OPS_TOKEN goes only to our own hosts, and never in the clear', async () => {
  expect(() => parseWorkerUrl('https://savoy-stag.test')).toThrow('is not in src/sites/sites.ts');
  expect(() => parseWorkerUrl(STAGE.replace('https', 'http'))).toThrow('Use https');
  await expect(client().fetch('https://elsewhere.test/pt')).rejects.toThrow('is not served by');
});
