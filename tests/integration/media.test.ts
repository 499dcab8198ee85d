import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { securityHeaders } from '#workers/runtime/security-headers.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const upload = async (fileName, bytes) =>
  (await stack.demo.cms.media({ fileName, base64: Buffer.from(bytes).toString('base64') })).url;
const picture = () =>
  sharp({ create: { width: 1400, height: 700, channels: 3, background: 'teal' } })
    .jpeg()
    .toBuffer();

test.each([
  ['image/avif,image/webp,*/*', 320, 'image/avif', 320],
  ['image/avif,image/webp,*/*', 1920, 'image/webp', 1400],
  ['*/*', 640, 'image/jpeg', 640],
])('a browser that accepts %s gets width %i as %s', async (accept, width, type, pixels) => {
  const response = await stack.fetch(`${await upload('a.jpg', await picture())}?w=${width}`, {
    headers: { accept },
  });
  expect([response.headers.get('content-type'), response.headers.get('vary')]).toEqual([
    type,
    'Accept',
  ]);
  expect((await sharp(await response.arrayBuffer()).metadata()).width).toBe(pixels);
});

test('a tall picture, too large for AVIF, is labelled as the WebP that it is', async () => {
  const tall = await sharp(await picture())
    .rotate(90)
    .toBuffer();
  const response = await stack.fetch(`${await upload('tall.jpg', tall)}?w=640`, {
    headers: { accept: 'image/avif,image/webp' },
  });
  const { format } = await sharp(await response.arrayBuffer()).metadata();
  expect([format, response.headers.get('content-type')]).toEqual(['webp', 'image/webp']);
});

const shared = async (fileName, bytes) => {
  const response = await stack.fetch(`${await upload(fileName, bytes)}?share=1`, {
    headers: { accept: 'image/avif,image/webp,*/*' },
  });
  const body = Buffer.from(await response.arrayBuffer());
  expect([response.headers.get('content-type'), (await sharp(body).metadata()).format]).toEqual([
    'image/jpeg',
    'jpeg',
  ]);
  expect(body.length).toBeLessThan(300_000);
  return sharp(body);
};

test.each([
  ['png', 1000, 1000],
  ['webp', 600, 3000],
  ['gif', 300, 200],
])('noise as %s, %i by %i, is shared as a JPEG under 300 KB', async (format, width, height) => {
  const raw = { width, height, channels: 3 };
  const noise = sharp(randomBytes(width * height * 3), { raw }).toFormat(format, { effort: 1 });
  const made = await (await shared(`noise.${format}`, await noise.toBuffer())).metadata();
  expect(made.width / made.height).toBeCloseTo(width / height, 1);
});

test('transparency is shared as white', async () => {
  const create = { width: 8, height: 8, channels: 4, background: '#00000000' };
  const made = await shared('logo.png', await sharp({ create }).png().toBuffer());
  expect([...(await made.raw().toBuffer()).subarray(0, 3)]).toEqual([255, 255, 255]);
});

test('static files have the security headers, and keep their lifetime', async () => {
  const page = await stack.fetch('/en');
  const [stylesheet] = /\/_astro\/[^"]+/.exec(await page.text());
  for (const path of [stylesheet, '/favicons/gardens.svg']) {
    const { headers } = await stack.fetch(path);
    for (const name of Object.keys(securityHeaders('local')))
      expect([name, headers.get(name)]).toEqual([name, page.headers.get(name)]);
    expect(headers.get('content-security-policy')).toContain("frame-ancestors 'self'");
  }
  expect((await stack.fetch(stylesheet)).headers.get('cache-control')).toContain('immutable');
});

test('a width that is not on the list is refused', async () => {
  const response = await stack.fetch('/media/a/b.jpg?w=321');
  expect([response.status, await response.text()]).toEqual([
    400,
    expect.stringContaining('w must be one of 320'),
  ]);
});

test('only a versioned address may be kept by a browser', async () => {
  const url = await upload('a.jpg', await picture());
  expect((await stack.fetch(url)).headers.get('cache-control')).toBe('public, max-age=0');
  expect((await stack.fetch(`${url}?v=1`)).headers.get('cache-control')).toBe(
    'public, max-age=2592000',
  );
});

test('a picture that cannot be resized is served as it is', async () => {
  const response = await stack.fetch(`${await upload('broken.jpg', 'not a picture')}?w=320`);
  expect([response.status, await response.text()]).toEqual([200, 'not a picture']);
});

test('a video answers ranges', async () => {
  const url = await upload('film.mp4', '0123456789');
  const response = await stack.fetch(url, { headers: { Range: 'bytes=2-4' } });
  expect([response.status, response.headers.get('content-range'), await response.text()]).toEqual([
    206,
    'bytes 2-4/10',
    '234',
  ]);
  expect((await stack.fetch(url, { headers: { Range: 'bytes=20-' } })).status).toBe(416);
});

test('a film that was never asked for answers Safari’s first request, for two bytes', async () => {
  const response = await stack.fetch(`${await upload('loop.mp4', '0123456789')}?v=a`, {
    headers: { Range: 'bytes=0-1' },
  });
  expect([response.status, await response.text()]).toEqual([206, '01']);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-range': 'bytes 0-1/10',
    'content-length': '2',
    'content-type': 'video/mp4',
    'accept-ranges': 'bytes',
  });
});

test('a PDF opens in the browser, and an SVG is sandboxed', async () => {
  const pdf = (await stack.fetch(await upload('menu.pdf', '%PDF-1.4'))).headers;
  expect([pdf.get('content-type'), pdf.get('content-disposition')]).toEqual([
    'application/pdf',
    null,
  ]);
  const svg = await stack.fetch(
    `${await upload('logo.svg', '<svg xmlns="http://www.w3.org/2000/svg"><script>x()</script></svg>')}?w=320`,
  );
  expect(svg.headers.get('content-security-policy')).toMatch(/^default-src 'none'.*; sandbox$/);
});

test.each([
  '/media/..%2fumbraco/delivery/api/v2/content',
  '/media/%2e%2e/demo/stats',
  '/media/..%5cdemo/stats',
  '/media/%252e%252e/demo/stats',
])('%s cannot leave the CMS’s media folder', async (path) => {
  expect((await stack.fetch(path)).status).toBe(404);
});
