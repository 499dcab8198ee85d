import { expect, test } from 'vitest';
import { withWholeEtag } from './cache-headers.ts';

const etagWith = async (change) => {
  const headers = { ETag: '"body"', 'Cache-Tag': 'a,b', 'Server-Timing': 'cms;dur=1', ...change };
  return (await withWholeEtag(new Response('', { headers }))).headers.get('etag');
};

test.each([
  [{ ETag: '"another body"' }, true],
  [{ 'Cache-Tag': 'a,c' }, true],
  [{ 'Content-Security-Policy': "frame-src 'self'" }, true],
  [{ 'X-Robots-Tag': 'noindex' }, true],
  [{ 'Cloudflare-CDN-Cache-Control': 'max-age=60' }, true],
  [{ 'Cache-Tag': 'b,a' }, false],
  [{ 'Server-Timing': 'cms;dur=2' }, false],
])('%j changes the ETag: %s', async (change, changes) => {
  expect((await etagWith(change)) !== (await etagWith({}))).toBe(changes);
});
