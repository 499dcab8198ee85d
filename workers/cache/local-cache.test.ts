import { expect, test } from 'vitest';
import { LocalCache } from './local-cache.ts';
import { RATE_LIMITED } from '../runtime/page-cache.ts';

const CDN = 'Cloudflare-CDN-Cache-Control';
const PROPS = { origin: 'http://a.localhost', site: 'a' };

/** Each render's body is its number. */
function cacheOf(headers = { [CDN]: 'max-age=60', 'Cache-Tag': 'One, two' }) {
  const state = { now: 0, renders: 0, status: 200, hold: Promise.resolve() };
  const cache = new LocalCache({ now: () => state.now }).inFrontOf(async () => {
    const response = new Response(`${(state.renders += 1)}`, { status: state.status, headers });
    await state.hold;
    return response;
  });
  const get = async (url = 'http://a.localhost/', props = PROPS) => {
    const response = await cache.fetch(new Request(url), props);
    return `${response.headers.get('cf-cache-status')} ${await response.text()}`;
  };
  return { state, cache, get };
}

test('the key holds the props and the query, but not the host', async () => {
  const { get } = cacheOf();
  expect(await get()).toBe('MISS 1');
  expect(await get('http://b.localhost/')).toBe('HIT 1');
  expect(await get('http://a.localhost/?a')).toBe('MISS 2');
  expect(await get('http://a.localhost/', { ...PROPS, site: 'b' })).toBe('MISS 3');
});

test.each([
  [{}, 'HIT 1'],
  [{ 'Cache-Control': 'private' }, 'BYPASS 2'],
  [{ 'Cache-Control': 'no-store', [CDN]: 'max-age=60' }, 'HIT 1'],
  [{ 'Cache-Control': 'no-cache' }, 'EXPIRED 2'],
  [{ [CDN]: 'max-age=5' }, 'EXPIRED 2'],
  [{ [CDN]: 'max-age=60', 'Set-Cookie': 'a=b' }, 'BYPASS 2'],
])('ten seconds after a response with %j comes %s', async (headers, second) => {
  const { get, state } = cacheOf(headers);
  await get();
  state.now += 10_000;
  expect(await get()).toBe(second);
});

test.each([
  ['invalidate', 'max-age=60', 503, 'STALE 1'],
  ['invalidate', 'max-age=60', 404, 'EXPIRED 2'],
  ['invalidate', 's-maxage=60', 503, 'EXPIRED 2'],
  ['invalidate', 'max-age=60, stale-if-error=0', 503, 'EXPIRED 2'],
  ['purge', 'max-age=60', 503, 'MISS 2'],
])('after %s, with %s, a %i gives %s', async (mode, control, status, answer) => {
  const { get, state, cache } = cacheOf({ [CDN]: control, 'Cache-Tag': 'One, two' });
  await get();
  await cache[mode](['ONE']);
  state.status = status;
  expect(await get()).toBe(answer);
});

test.each([
  ['another tag', 'two', 'one'],
  ['a tag with a space', 'o ne', 'o ne'],
  ['a header over 16 KB', `one,${'x'.repeat(17_000)}`, 'one'],
])('a purge does not reach %s', async (_, header, tag) => {
  const { get, cache } = cacheOf({ 'Cache-Tag': header });
  await get();
  await cache.purge([tag]);
  expect(await get()).toBe('HIT 1');
});

test.each([
  ['invalidate', 'EXPIRED 1', 'HIT 1'],
  ['purge', 'MISS 2', 'EXPIRED 2'],
])('after %s, a repeated ETag gives %s, and a drop of its new tag %s', async (mode, ...answers) => {
  const headers = { [CDN]: 'max-age=60', 'Cache-Tag': 'old', ETag: '"same"' };
  const { get, cache } = cacheOf(headers);
  await get();
  await cache[mode](['old']);
  headers['Cache-Tag'] = 'new';
  const refilled = await get();
  await cache.invalidate(['new']);
  expect([refilled, await get()]).toEqual(answers);
});

test('misses share one render, which is stored even if a purge overtook it', async () => {
  const { get, state, cache } = cacheOf();
  const { promise, resolve } = Promise.withResolvers();
  state.hold = promise;
  const guests = Promise.all([get(), get()]);
  await cache.purge(['one']);
  resolve();
  expect([...(await guests), await get()]).toEqual(['MISS 1', 'MISS 1', 'HIT 1']);
});

test('it takes 100 tags a call and 25 calls, then one each 12 s, and refuses without throwing', async () => {
  const { cache, state } = cacheOf();
  expect((await cache.purge(Array(101).fill('a'))).success).toBe(false);
  for (let call = 0; call < 25; call++) expect((await cache.purge(['a'])).success).toBe(true);
  state.now += 11_000;
  expect(await cache.invalidate(['a'])).toMatchObject({ errors: [{ code: RATE_LIMITED }] });
  state.now += 1100;
  expect((await cache.invalidate(['a'])).success).toBe(true);
});

test('it keeps its own headers from the guest, and cuts ranges', async () => {
  const { cache, state } = cacheOf();
  state.renders = 12_344;
  const request = new Request('http://a.localhost/', { headers: { Range: 'bytes=1-2' } });
  const response = await cache.fetch(request, PROPS);
  expect([response.status, await response.text()]).toEqual([206, '23']);
  expect([response.headers.has('cache-tag'), response.headers.has(CDN)]).toEqual([false, false]);
});
