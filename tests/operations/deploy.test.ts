// wrangler is replaced here. The warm-up is real, on a local Worker that has stage's settings.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { builtConfigIn } from '../../scripts/build.ts';
import { deploy } from '../../scripts/deploy/deploy.ts';
import { blanksOf, readDeclared } from '../../scripts/deploy/environments.ts';
import { warmUp } from '../../scripts/deploy/warm-up.ts';
import { readSitemap } from '../../scripts/remote/sitemaps.ts';
import { parseWorkerUrl, WorkerClient } from '../../scripts/remote/worker-client.ts';
import { SITES } from '../../src/sites/sites.ts';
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

function builtFor(declared) {
  mkdirSync(join(folder, 'server'), { recursive: true });
  writeFileSync(builtConfigIn(folder), JSON.stringify({ ...declared, targetEnvironment: 'stage' }));
  return folder;
}

beforeEach(() => void vi.spyOn(console, 'log').mockReturnValue());

test(
  'a deploy waits for its version, then warms every sitemap URL through the gate',
  { timeout: 300_000 },
  async () => {
    const secretsFile = join(folder, 'secrets');
    writeFileSync(secretsFile, `OPS_TOKEN=${stack.settings.OPS_TOKEN}\n`);
    const { version } = await (await client().fetch('/api/doctor/version')).json();
    const wranglerDeploy = vi.fn(async () => version);
    const send = vi
      .fn(stack.fetch)
      .mockResolvedValueOnce(Response.json({ version: 'the old one' }));
    await deploy('stage', { from: builtFor(stage), secretsFile }, { wranglerDeploy, send });

    expect(wranglerDeploy).toHaveBeenCalledWith([
      '--config',
      builtConfigIn(folder),
      '--secrets-file',
      secretsFile,
    ]);
    const asked = send.mock.calls.map(([url]) => url);
    expect(asked.slice(0, 3)).toEqual(
      ['/api/doctor/version', '/api/doctor/version', '/sitemap.xml'].map((path) => STAGE + path),
    );
    const sitemaps = await Promise.all(SITES.map((site) => readSitemap(client(), site)));
    const pages = sitemaps.flatMap((sitemap) => sitemap.pages);
    expect(asked).toEqual(expect.arrayContaining(pages));
    expect(console.log).toHaveBeenCalledWith(`Warming ${pages.length} of ${pages.length}`);
    for (const sitemap of sitemaps) {
      const response = await client().fetch(sitemap.pages.at(-1)!, { method: 'HEAD' });
      expect(response.headers.get('cf-cache-status')).toBe('HIT');
    }
  },
);

test('a page that fails is named, and the rest are still warmed', async () => {
  const send = (url, init) =>
    url === `${STAGE}/pt`
      ? Promise.resolve(new Response(null, { status: 503 }))
      : stack.fetch(url, init);
  const progress = vi.fn();
  const { warmed, problems } = await warmUp(client(undefined, send), progress);
  expect(problems).toEqual([`${STAGE}/pt answered 503.`]);
  expect(progress).toHaveBeenLastCalledWith(warmed + 1, warmed + 1);
});

test('a warm-up that the gate turns away says so', async () => {
  expect(await warmUp(client('wrong'), vi.fn())).toEqual({
    warmed: 0,
    problems: [expect.stringMatching(/The gate is shut.*refused this OPS_TOKEN/)],
  });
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
