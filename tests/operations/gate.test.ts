import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { gateKeyOf } from '#workers/gateway/gate/pass.ts';
import { previewLink } from '#workers/render/preview/preview-link.ts';
import { runningStack } from '../integration/running-stack.ts';
import { savoyEdge, temporaryFolder } from './loopback.ts';

const GATE = { GATE_ENABLED: 'true', GATE_PASSWORD: 'mar & maré', GATE_SECRET: 'a-gate-secret' };
const PAGE = '/savoypalacehotel/en/rooms';
const stack = runningStack({ settings: GATE, stateFolder: temporaryFolder() });

let addresses = 0;
const login = (fields, { ip = `192.0.2.${++addresses}` } = {}) =>
  stack.fetch('/api/gate/login', {
    method: 'POST',
    headers: { 'CF-Connecting-IP': ip, 'Content-Type': 'application/x-www-form-urlencoded' },
    body: new URLSearchParams(fields).toString(),
  });
const cookieOf = (response) => ({ Cookie: response.headers.get('set-cookie').split(';')[0] });
const signedIn = async () => cookieOf(await login({ password: GATE.GATE_PASSWORD }));
const operator = () => ({ Authorization: `Bearer ${stack.settings.OPS_TOKEN}` });
const statusOf = async (url, headers = {}, method = 'GET') => {
  const response = await stack.fetch(url, { headers, method });
  await response.arrayBuffer();
  return response.status;
};
const pictureIn = (html) => /\/media\/[^"?\s]+\?w=320/.exec(html)![0];

test('a stranger is sent to sign in, even for a page that is in the cache', async () => {
  const headers = await signedIn();
  const html = await (await stack.fetch(PAGE, { headers })).text();
  const hit = await stack.fetch(PAGE, { headers });
  expect(hit.headers.get('cf-cache-status')).toBe('HIT');
  expect(hit.headers.get('cache-control')).toBe('private, max-age=0');
  const picture = await stack.fetch(`${pictureIn(html)}&v=1`, { headers });
  expect(picture.headers.get('cache-control')).toBe('private, max-age=2592000');

  const turned = await stack.fetch(`${PAGE}?page=2`);
  expect(turned.headers.get('location')).toBe(
    `/gate/login?return=${encodeURIComponent(`${PAGE}?page=2`)}`,
  );
  expect(await statusOf(pictureIn(html))).toBe(401);
});

test.each([
  ['/sitemap.xml', 302],
  ['/pt/search?q=spa', 302],
  ['/gate/login/../../pt', 302],
  ['/opsy', 302],
  ['/api/search?q=spa', 401],
  ['/api/%73earch?q=spa', 401],
  ['/api/sitemap/gardens', 401],
  ['/api/health/x', 401],
  ['/api/preview?token=x', 401],
  ['/api/cache/status', 401],
  ['/api/gate/test-mode', 401],
  ['/ops', 401],
  ['/ops/enquiries', 401],
  ['/api/health', 200],
  ['/robots.txt', 200],
  ['/gate/login', 200],
])('%s answers a stranger %i', async (path, status) => {
  expect(await statusOf(path)).toBe(status);
});

test('the webhook is judged by its signature alone, so a publish goes live behind the gate', async () => {
  const forged = await stack.fetch('/api/webhooks/umbraco', { method: 'POST', body: '{}' });
  expect(await forged.json()).toEqual({ error: 'Invalid signature' });
  const read = async () =>
    (await stack.fetch(`${PAGE}/ocean-suite`, { headers: operator() })).text();
  await read();
  const id = demoId('savoy-palace/ocean-suite');
  stack.demo.cms.publish({ id, culture: 'en-GB', properties: { bed: 'A hammock' } });
  await expect.poll(read).toContain('A hammock');
});

test('the password gives a signed, expiring pass in a guarded cookie, and leads back', async () => {
  const response = await login({ password: GATE.GATE_PASSWORD, return: `${PAGE}?page=2` });
  expect([response.status, response.headers.get('location')]).toEqual([303, `${PAGE}?page=2`]);
  const [pair, ...attributes] = response.headers.get('set-cookie')!.split('; ');
  expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Lax']));
  const { exp, iat } = decodeJwt(pair.split('=')[1]);
  expect(exp! - iat!).toBe(7 * 86_400);
});

test('a script may sign in with JSON, and a bad body is refused by name', async () => {
  const post = (body) =>
    stack.fetch('/api/gate/login', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'CF-Connecting-IP': '198.51.100.9' },
      body,
    });
  const response = await post(JSON.stringify({ password: GATE.GATE_PASSWORD, return: '//x.test' }));
  expect(await response.json()).toEqual({ return: '/' });
  expect(await statusOf(PAGE, cookieOf(response))).toBe(200);
  for (const body of [
    '{',
    'null',
    '{"password":1}',
    JSON.stringify({ password: 'x'.repeat(40_000) }),
  ])
    expect(await (await post(body)).json()).toEqual({
      error: 'The request held no readable password.',
    });
});

test('a wrong password shows the form again, in the language of the page', async () => {
  const response = await login({ password: 'no', return: `${PAGE}?q="><script>` });
  const html = await response.text();
  expect([response.status, response.headers.has('set-cookie')]).toEqual([401, false]);
  expect(html).toContain('That is not the password.');
  expect(html).toContain('Savoy Palace');
  expect(html).not.toContain('<script>');
});

test('a pass that is expired, unsigned, forged or for another environment opens nothing', async () => {
  const claims = { aud: 'savoy-edge-gate:local:site', exp: Math.floor(Date.now() / 1000) + 600 };
  const key = gateKeyOf({ ...GATE, ENVIRONMENT: 'local' })!;
  const sign = (changes, secret = key) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: 'HS256' }).sign(secret);
  const tokens = [
    await sign({}),
    await sign({ exp: 1 }),
    await sign({ exp: undefined }),
    await sign({ aud: 'savoy-edge-gate:dev:site' }),
    await sign({ aud: 'savoy-edge-gate:local:media' }),
    await sign({}, gateKeyOf({ ...GATE, ENVIRONMENT: 'local', GATE_PASSWORD: 'the old one' })),
    new UnsecuredJWT(claims).encode(),
    '%',
  ];
  const statuses = tokens.map((token) => statusOf(PAGE, { Cookie: `__Host-savoy_gate=${token}` }));
  expect(await Promise.all(statuses)).toEqual([200, 302, 302, 302, 302, 302, 302, 302]);
});

test('the eleventh attempt in a minute is refused even when right, and each is logged by IP', async () => {
  // The local limiter counts in windows that follow the clock, so a run may straddle two.
  for (let run = 1; ; run += 1) {
    const ip = `203.0.113.${run}`;
    const minute = new Date().getMinutes();
    const wrong = await Promise.all(
      Array.from({ length: 10 }, () => login({ password: 'guess-me' }, { ip })),
    );
    const right = await login({ password: GATE.GATE_PASSWORD }, { ip });
    if (minute !== new Date().getMinutes()) continue;
    expect(new Set(wrong.map(({ status }) => status))).toEqual(new Set([401]));
    expect([right.status, right.headers.get('retry-after')]).toEqual([429, '60']);
    await expect
      .poll(() => stack.logs.filter((line) => line.includes(`"ip":"${ip}"`)))
      .toHaveLength(11);
    break;
  }
  expect((await login({ password: GATE.GATE_PASSWORD })).status).toBe(303);
  expect(stack.logs.join()).not.toMatch(/guess-me|maré/);
});

test('a preview link shows its draft and pictures without the password, and no other page', async () => {
  const draft = { id: demoId('savoy-palace/ocean-suite'), culture: 'en-GB' };
  const response = await stack.fetch(
    await previewLink(stack.url, draft, stack.settings.PREVIEW_SECRET),
  );
  expect(await statusOf(pictureIn(await response.text()), cookieOf(response))).toBe(200);
  expect(await statusOf(PAGE, cookieOf(response))).toBe(302);
  expect((await stack.fetch('/api/preview?token=x')).headers.has('set-cookie')).toBe(false);
});

describe('cache test mode', () => {
  const run = (args, OPS_TOKEN = stack.settings.OPS_TOKEN) =>
    savoyEdge(['cache-test-mode', ...args, '--url', stack.url], { OPS_TOKEN });

  test('opens the gate for two hours, and shuts on demand', async () => {
    const until = /open until (\S+)\./.exec((await run(['enable'])).output)![1];
    expect((Date.parse(until) - Date.now()) / 3_600_000).toBeCloseTo(2, 1);
    expect((await stack.fetch(PAGE)).headers.get('cache-control')).toBe('public, max-age=0');
    expect((await run(['status'])).output).toContain(until);
    expect((await run(['disable'])).output).toContain('the gate is shut');
    expect(await statusOf(PAGE)).toBe(302);
  });

  test('ends by the Worker’s own clock', async () => {
    expect((await run(['enable', '--timeout', '2s'])).output).toContain('open until');
    await expect.poll(() => statusOf(PAGE)).toBe(302);
  });

  test('needs the token, and a time within its limit', async () => {
    expect(await run(['enable'], 'wrong')).toEqual({
      code: 1,
      output: expect.stringContaining('refused this OPS_TOKEN'),
    });
    expect((await run(['enable', '--timeout', '25h'])).output).toContain('at most 24h');
    expect(await statusOf('/api/gate/test-mode?seconds=86401', operator(), 'PUT')).toBe(400);
    expect(await statusOf('/api/gate/test-mode?seconds=60', await signedIn(), 'PUT')).toBe(401);
    expect(await statusOf(PAGE)).toBe(302);
  });

  test('outlives a restart of dev, but never opens stage, whatever is stored', async () => {
    const enable = (origin) =>
      statusOf(`${origin}/api/gate/test-mode?seconds=600`, operator(), 'PUT');
    const [dev, stage] = ['dev', 'stage'].map((name) => `https://savoy-${name}.wycreative.com`);
    await enable(stack.url);
    await stack.restart({ ENVIRONMENT: 'dev' });
    expect([await statusOf(dev + PAGE), await enable(dev)]).toEqual([200, 200]);
    await stack.restart({ ENVIRONMENT: 'stage' });
    expect([await enable(stage), await statusOf(stage + PAGE)]).toEqual([403, 302]);
  });
});

test('without either of its secrets the gate stays shut', async () => {
  expect(gateKeyOf({ ...GATE, ENVIRONMENT: 'local', GATE_SECRET: undefined })).toBeUndefined();
  await stack.restart({ ENVIRONMENT: 'local', GATE_PASSWORD: undefined });
  for (const password of ['', 'undefined', GATE.GATE_PASSWORD])
    expect((await login({ password })).status).toBe(503);
  expect(await statusOf('/api/gate/test-mode?seconds=60', operator(), 'PUT')).toBe(403);
  expect(await statusOf(PAGE)).toBe(302);
});
