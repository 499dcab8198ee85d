// wrangler is replaced here, and the Worker is a local one that has production's settings.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { builtConfigIn } from '#scripts/build.ts';
import { checkSites } from '#scripts/commands/check/check-sites.ts';
import { deploy } from '#scripts/commands/deploy/deploy.ts';
import { examine } from '#scripts/commands/doctor/examine.ts';
import { readDeclared } from '#scripts/environments.ts';
import { parseWorkerUrl, WorkerClient } from '#scripts/remote/worker-client.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { runningStack } from '../integration/running-stack.ts';
import { temporaryFolder } from './loopback.ts';

const LIVE = 'https://www.savoysignature.com';
const REHEARSAL = 'https://rehearsal.savoysignature.com';
const stack = runningStack({ settings: { ENVIRONMENT: 'production' } });
const folder = temporaryFolder();

/** Before the cut-over: the live hosts are still the old site's, which hears whatever is sent there. */
function beforeCutOver() {
  const oldSite = [];
  async function send(url, init) {
    if (!url.startsWith('https://rehearsal.')) {
      oldSite.push(new Headers(init.headers).get('authorization'));
      return new Response('The old site');
    }
    const response = await stack.fetch(url, init);
    if (!url.endsWith('/sitemap.xml')) return response;
    // One page of each site stands for all.
    return new Response((await response.text()).replace(/(?<=<\/url>).*<\/url>/s, ''));
  }
  return { oldSite, send };
}

test('a rehearsal host shows production’s own page, and keeps search engines out', async () => {
  const page = await stack.fetch(`${REHEARSAL}/pt`);
  expect([page.status, page.headers.get('x-robots-tag')]).toEqual([200, 'noindex']);
  const robots = await stack.fetch(`${REHEARSAL}/robots.txt`);
  expect(await robots.text()).toBe('User-agent: *\nDisallow: /\n');

  const live = await stack.fetch(`${LIVE}/pt`);
  expect(live.headers.has('x-robots-tag')).toBe(false);
  expect(await live.text()).toBe(await page.text());
});

test('its redirects and the console’s forms stay on it', async () => {
  const moved = await stack.fetch('https://rehearsal.hotelnext.pt/EN/');
  expect(new URL(moved.headers.get('location'), 'https://rehearsal.hotelnext.pt').href).toBe(
    'https://rehearsal.hotelnext.pt/en',
  );
  const body = `token=${stack.settings.OPS_TOKEN}`;
  const signedIn = await stack.fetch(`${REHEARSAL}/ops/sign-in`, { method: 'POST', body });
  const cookie = signedIn.headers.get('set-cookie').split(';')[0];
  const purge = (origin) =>
    stack.fetch(`${REHEARSAL}/ops/purge`, {
      method: 'POST',
      headers: { cookie, origin },
      body: 'site=gardens',
    });
  expect([(await purge(REHEARSAL)).status, (await purge(LIVE)).status]).toEqual([303, 403]);
});

test('doctor examines production through it, and asks nothing of the old site', async () => {
  const { oldSite, send } = beforeCutOver();
  const token = stack.settings.CACHE_TOKEN;
  const findings = await Array.fromAsync(
    examine(new WorkerClient(parseWorkerUrl(REHEARSAL), { token, send })),
  );
  expect(findings.filter(({ level }) => level === 'fail')).toEqual([]);
  expect(findings.at(-1)).toMatchObject({ check: 'cache', level: 'ok' });
  expect(oldSite).toEqual([]);
});

test('so does check, with CACHE_TOKEN alone', async () => {
  const { oldSite, send } = beforeCutOver();
  const worker = new WorkerClient(REHEARSAL, { token: stack.settings.CACHE_TOKEN, send });
  const { pages, errors } = await checkSites(worker, [siteByKey('hotel-next')], () => () => {});
  expect([pages > 0, errors, oldSite]).toEqual([true, 0, []]);
});

test('a deploy of production takes no host, warms through the rehearsal, and gives the old site no token', async () => {
  const declared = await readDeclared('production');
  // Without a terminal, wrangler would take each routed host over unasked.
  expect(declared.routes).toEqual([]);
  const vars = { ...declared.vars, UMBRACO_API_URL: 'https://cms.test' };
  mkdirSync(join(folder, 'server'));
  writeFileSync(
    builtConfigIn(folder),
    JSON.stringify({ ...declared, vars, targetEnvironment: 'production' }),
  );
  vi.stubEnv('CACHE_TOKEN', stack.settings.CACHE_TOKEN);
  const said = vi.spyOn(console, 'log').mockReturnValue();
  const headers = { Authorization: `Bearer ${stack.settings.CACHE_TOKEN}` };
  const { version } = await (await stack.fetch(`${LIVE}/api/doctor/version`, { headers })).json();
  const { oldSite, send } = beforeCutOver();
  const wranglerDeploy = async () => version;

  await deploy('production', { from: folder }, { wranglerDeploy, send });
  expect(said).toHaveBeenCalledWith(`Deployed to ${REHEARSAL}.`);
  expect(said).toHaveBeenCalledWith(expect.stringMatching(/^[1-9]\d* pages are warm/));
  expect(oldSite).toEqual([null]);

  const nowhere = async () => new Response('The old site');
  await deploy('production', { from: folder }, { wranglerDeploy, send: nowhere });
  expect(said).toHaveBeenLastCalledWith(expect.stringContaining('savoy-edge hosts rehearse'));
});
