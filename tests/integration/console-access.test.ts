import { expect, test } from 'vitest';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const signIn = (token) => stack.fetch('/ops/sign-in', { method: 'POST', body: `token=${token}` });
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

test('without OPS_TOKEN it stays shut', async () => {
  const cookie = await session();
  await stack.restart({ OPS_TOKEN: undefined });
  for (const headers of [{ cookie }, { authorization: 'Bearer undefined' }]) {
    expect((await stack.fetch('/ops', { headers })).status).toBe(401);
  }
  expect((await signIn('')).status).toBe(401);
});
