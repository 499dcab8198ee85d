import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addressOf, urlOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const next = (path) => `http://hotelnext.localhost:${stack.port}${path}`;
const themeOf = async (url) =>
  /data-theme="([^"]+)"/.exec(await (await stack.fetch(url)).text())?.[1];
const cacheStatus = async (url, init) =>
  (await stack.fetch(url, init)).headers.get('cf-cache-status');
async function hop(url) {
  const { status, headers } = await stack.fetch(url);
  return [status, headers.get('location')?.replace(stack.url, '')];
}

describe('sites', () => {
  test('/pt on the two hosts shows two hotels, whichever is asked first', async () => {
    expect([await themeOf('/pt'), await themeOf(next('/pt'))]).toEqual([
      'savoy-signature',
      'hotel-next',
    ]);
    expect([await themeOf(next('/en')), await themeOf('/en')]).toEqual([
      'hotel-next',
      'savoy-signature',
    ]);
  });

  test('all eight answer in both languages', async () => {
    for (const site of SITES) {
      for (const locale of site.locales) {
        const response = await stack.fetch(
          urlOf(site, locale, '', { environment: 'local', port: stack.port }),
        );
        expect(response.status).toBe(200);
        expect(await response.text()).toMatch(
          new RegExp(`<html lang="${locale.code}[^"]*" data-theme="${site.key}"`),
        );
      }
    }
    expect(stack.logs.filter((line) => !line.includes('"level":"info"'))).toEqual([]);
  });

  test('a prefix matches whole segments only', async () => {
    expect((await stack.fetch('/gardenshotel-x/pt')).status).toBe(404);
    expect(await themeOf('/gardenshotel-x/pt')).toBe('savoy-signature');
  });

  test('an unknown host is refused, and a forwarded host changes nothing', async () => {
    const refused = await stack.fetch(`http://other.localhost:${stack.port}/pt`);
    expect([refused.status, await refused.text()]).toEqual([
      404,
      'No site is served at this host.\n',
    ]);
    const headers = {
      'X-Forwarded-Host': 'hotelnext.localhost',
      Authorization: 'Bearer x',
      'Accept-Language': 'en',
    };
    expect(await cacheStatus('/pt', { headers })).toBe('HIT');
  });
});

describe('redirects', () => {
  test.each([
    ['/', 302, '/pt'],
    ['/GardensHotel/?utm_source=a', 302, '/gardenshotel/pt?utm_source=a'],
    ['/pt/', 301, '/pt'],
    [
      '/SavoyPalaceHotel//EN/Rooms/?page=2&gclid=X',
      301,
      '/savoypalacehotel/en/rooms?page=2&gclid=X',
    ],
    ['/savoypalacehotel/en/home', 301, '/savoypalacehotel/en'],
    ['/savoypalacehotel/en/Home/', 301, '/savoypalacehotel/en'],
  ])('%s answers %i to %s, which is the page', async (from, status, to) => {
    expect(await hop(from)).toEqual([status, to]);
    expect((await stack.fetch(to)).status).toBe(200);
  });

  test('another name for the host goes to the canonical one in the same hop', async () => {
    expect(await hop(`http://127.0.0.1:${stack.port}/PT/?a=1`)).toEqual([301, '/pt?a=1']);
  });

  test('any spelling of any address settles in one hop, on the same hotel', async () => {
    const segment = fc.constantFrom(
      '',
      'EN',
      'pt',
      'Rooms',
      'quartos',
      'home',
      '%2e%2e',
      'é',
      '%C3',
    );
    const path = fc
      .array(segment, { maxLength: 4 })
      .map((parts) => `/GardensHotel/${parts.join('/')}`);
    const settles = fc.asyncProperty(path, async (from) => {
      const [, to] = await hop(from);
      if (!to) return;
      const asked = addressOf(new URL(from, stack.url), 'local');
      expect(addressOf(new URL(to, stack.url), 'local').site).toBe(asked.site);
      expect((await hop(to))[1]).toBeUndefined();
    });
    await fc.assert(settles, { seed: 1, numRuns: 60 });
  });

  test('a doubled leading slash cannot send a guest to another host', async () => {
    expect(await hop(`${stack.url}//example.com/pt`)).toEqual([404, undefined]);
  });
});

describe('the cache key', () => {
  const rooms = '/savoypalacehotel/pt/quartos';

  test('a second request is a hit, and costs the CMS nothing', async () => {
    expect(await cacheStatus(rooms)).toBe('MISS');
    const before = stack.demo.cms.stats().requests;
    expect(await cacheStatus(rooms)).toBe('HIT');
    expect(stack.demo.cms.stats().requests).toBe(before);
  });

  test('has only the parameters that the page uses, in one order', async () => {
    expect(await cacheStatus(`${rooms}?utm_source=a&gclid=b&page=1`)).toBe('HIT');
    expect(await cacheStatus('/pt?page=2&category=suite')).toBe('HIT');
    expect(await cacheStatus(`${rooms}?page=2`)).toBe('MISS');
    expect(await cacheStatus(`${rooms}?utm_medium=a&page=2`)).toBe('HIT');
  });

  test('is shared by every page out of range', async () => {
    expect((await stack.fetch(`${rooms}?page=3`)).status).toBe(404);
    const again = await stack.fetch(`${rooms}?page=-7`);
    expect([again.status, again.headers.get('cf-cache-status')]).toEqual([404, 'HIT']);
  });
});

describe('headers', () => {
  test('a page is revalidated by its ETag, and shows nothing meant for the cache', async () => {
    const { headers } = await stack.fetch('/pt');
    expect(headers.get('cache-control')).toBe('public, max-age=0');
    expect([headers.get('cache-tag'), headers.get('cloudflare-cdn-cache-control')]).toEqual([
      null,
      null,
    ]);
    const again = await stack.fetch('/pt', {
      headers: { 'If-None-Match': `W/${headers.get('etag').replace('W/', '')}` },
    });
    expect([again.status, await again.text()]).toEqual([304, '']);
  });

  test('a page’s policy allows no inline script', async () => {
    const policy = (await stack.fetch('/pt')).headers.get('content-security-policy');
    expect(/script-src [^;]+/.exec(policy)[0]).toMatch(/^script-src 'self'( 'sha256-[^']+')+ ?$/);
  });

  test.each([
    '/',
    '/pt',
    '/pt/',
    '/pt/nothing',
    '/api/health',
    '/api/nothing',
    '/media/no/thing.jpg',
    '/ops',
    `/${'a'.repeat(2000)}`,
  ])('response %# has a cache header and the security headers', async (path) => {
    const { headers } = await stack.fetch(path);
    expect(headers.get('cache-control')).toMatch(/no-store|max-age=0/);
    expect(headers.get('x-content-type-options')).toBe('nosniff');
    expect(headers.get('content-security-policy')).toContain('frame-ancestors');
  });

  test('so has a static file, which never passes through the Worker', async () => {
    const html = await (await stack.fetch('/pt')).text();
    const { headers } = await stack.fetch(/"(\/_astro\/[^"]+)"/.exec(html)![1]);
    expect(Object.fromEntries(headers)).toMatchObject({
      'cache-control': 'public, max-age=31536000, immutable',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
      'content-security-policy': expect.stringContaining('frame-ancestors'),
    });
  });

  test('an overlong address and a write to a page are refused', async () => {
    expect((await stack.fetch(`/pt?q=${'a'.repeat(5000)}`)).status).toBe(414);
    expect((await stack.fetch('/pt', { method: 'DELETE' })).status).toBe(405);
  });
});

describe('well-known files', () => {
  test.each([
    ['/favicon.ico', 'savoy-signature.ico'],
    ['hotelnext/favicon.ico', 'hotel-next.ico'],
    ['/gardenshotel/favicon.ico?v=2', 'gardens.ico'],
    ['/apple-touch-icon.png', 'savoy-signature-touch.png'],
    ['/apple-touch-icon-precomposed.png', 'savoy-signature-touch.png'],
    ['hotelnext/apple-touch-icon-120x120-precomposed.png', 'hotel-next-touch.png'],
  ])('%s is the icon of its host', async (path, file) => {
    const response = await stack.fetch(path.replace(/^hotelnext(.*)/, (_, rest) => next(rest)));
    expect(response.headers.get('content-type')).toMatch(/^image\//);
    expect(Buffer.from(await response.arrayBuffer())).toEqual(
      readFileSync(`public/favicons/${file}`),
    );
  });

  test('an icon that an editor picked takes their place, where its format will do', async () => {
    const html = await (await stack.fetch('/savoypalacehotel/en')).text();
    const [, href] = /<link rel="icon" href="(\/media\/[^"]+-icon\.png[^"]*)"/.exec(html);
    const ask = (name) => stack.fetch(`/savoypalacehotel/${name}`, { redirect: 'manual' });
    for (const name of ['favicon.ico', 'apple-touch-icon.png'])
      expect((await ask(name)).headers.get('location')).toBe(href);
    expect((await stack.fetch(href)).headers.get('content-type')).toBe('image/png');
    expect((await ask('favicon.svg')).status).toBe(200);
  });

  test('a missing one is a short 404, and not the hotel’s page', async () => {
    const response = await stack.fetch('/.well-known/assetlinks.json');
    expect([response.status, await response.text()]).toEqual([404, 'No such file.\n']);
  });

  test('a file in public/ keeps its .html', () => {
    const { assets } = JSON.parse(readFileSync('dist/server/wrangler.json', 'utf8'));
    expect(assets.html_handling).toBe('none');
  });
});
