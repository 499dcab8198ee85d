import { expect, test } from 'vitest';
import { savoyEdge } from '../operations/loopback.ts';
import { runningStack } from './running-stack.ts';

const CACHE_TOKEN = 'a-token-for-ci-and-for-the-cms-only';
const stack = runningStack({ settings: { CACHE_TOKEN } });
const signIn = (token, headers = {}) =>
  stack.fetch('/ops/sign-in', { method: 'POST', headers, body: `token=${token}` });
const session = async () =>
  (await signIn(stack.settings.OPS_TOKEN)).headers.get('set-cookie').split(';')[0];

test('the console opens only to its token', async () => {
  expect((await stack.fetch('/ops')).status).toBe(401);
  expect((await signIn('guess')).headers.has('set-cookie')).toBe(false);
  expect(
    (await stack.fetch('/ops', { headers: { cookie: `savoy_ops=${Date.now() * 2}` } })).status,
  ).toBe(401);
  expect((await stack.fetch('/ops', { headers: { cookie: await session() } })).status).toBe(200);
});

test('its cookie opens no API, and no form from another site', async () => {
  const cookie = await session();
  expect((await stack.fetch('/api/cache/status', { headers: { cookie } })).status).toBe(401);
  const headers = { cookie, origin: 'http://neighbour.localhost' };
  expect(
    (await stack.fetch('/ops/purge', { method: 'POST', headers, body: 'all=true' })).status,
  ).toBe(403);
});

test.each([
  ['GET', '/api/cache/status', 200],
  ['GET', '/api/cache/sources?url=/pt', 200],
  ['POST', '/api/cache/purge', 400],
  ['GET', '/api/doctor', 200],
  ['GET', '/api/check/redirects/gardens', 200],
  ['GET', '/api/gate/test-mode', 200],
  ['PUT', '/api/gate/test-mode?seconds=60', 403],
  ['GET', '/api/export/redirects/gardens', 403],
  ['GET', '/ops', 403],
  ['GET', '/ops/enquiries', 403],
  ['GET', '/ops/enquiries.csv', 403],
  ['POST', '/ops/enquiries/erase', 403],
  ['POST', '/ops/enquiries/1/delete', 403],
])('with CACHE_TOKEN, %s %s answers %i', async (method, path, status) => {
  const headers = { Authorization: `Bearer ${CACHE_TOKEN}` };
  expect((await stack.fetch(path, { method, headers })).status).toBe(status);
});

test('CACHE_TOKEN serves the commands, and signs nobody in', async () => {
  const { output } = await savoyEdge(['status', '--url', stack.url], { CACHE_TOKEN });
  expect(output).toMatch(/Every known change is live|pending, the oldest/);
  expect((await signIn(CACHE_TOKEN)).headers.has('set-cookie')).toBe(false);
});

test('after ten tries in a minute, even the right token must wait', async () => {
  const from = { 'CF-Connecting-IP': '203.0.113.9' };
  // The count starts again each minute, which may fall between two tries.
  await expect
    .poll(async () => {
      for (let tries = 0; tries < 10; tries += 1) await signIn('guess', from);
      const { status, headers } = await signIn(stack.settings.OPS_TOKEN, from);
      return [status, headers.get('retry-after'), headers.has('set-cookie')];
    })
    .toEqual([429, '60', false]);
  expect((await signIn(stack.settings.OPS_TOKEN)).status).toBe(303);
});

test('without OPS_TOKEN it stays shut', async () => {
  const cookie = await session();
  await stack.restart({ OPS_TOKEN: undefined });
  for (const headers of [{ cookie }, { authorization: 'Bearer undefined' }]) {
    expect((await stack.fetch('/ops', { headers })).status).toBe(401);
  }
  expect((await signIn('')).status).toBe(401);
});
