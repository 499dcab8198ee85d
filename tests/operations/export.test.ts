import { chromium } from '@playwright/test';
import { DomUtils, parseDocument } from 'htmlparser2';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import sharp from 'sharp';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '#scripts/browser.ts';
import { listen, savoyEdge, temporaryFolder } from './loopback.ts';
import { collectPageErrors } from '../page-errors.ts';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const folder = temporaryFolder();
const fileAt = (path) => join(folder, decodeURIComponent(path).replace(/\/$/, '/index.html'));
const read = (path) => readFileSync(fileAt(path), 'utf8');
let run;

// One site under a prefix, and one on a host of its own.
beforeAll(async () => {
  // The demo's own pictures take most of an export's time to draw.
  const picture = await sharp({
    create: { width: 400, height: 4, channels: 3, background: 'teal' },
  })
    .jpeg()
    .toBuffer();
  const media = await listen((_, response) =>
    response.setHeader('Content-Type', 'image/jpeg').end(picture),
  );
  const sites = ['--site', 'savoy-palace', 'hotel-next'];
  run = await savoyEdge(['export', folder, '--as', 'production', '--widths', '320', ...sites], {
    UMBRACO_MEDIA_URL: media.url,
  });
  media.close();
}, 400_000);

test('it succeeds, and says what needs the Worker', () => {
  expect(run).toEqual({
    code: 0,
    output: expect.stringMatching(/need the Worker:\n +search results, and sending a form/),
  });
  expect(run.output).toContain(read('/README.txt'));
});

test.each([
  ['/savoypalacehotel', 'https://www.savoysignature.com/savoypalacehotel'],
  ['/hotel-next', 'https://hotelnext.pt'],
])('every page of the sitemap in %s is there, and names its live address', (base, live) => {
  const pages = read(`${base}/sitemap.xml`).match(/(?<=<loc>)[^<]+/g);
  expect(pages.length).toBeGreaterThan(10);
  for (const page of pages)
    expect(read(`${page.replace(live, base)}/`)).toContain(`rel="canonical" href="${page}"`);
});

test('every link and picture leads to a file, with no query that a server would have to read', () => {
  const addresses = globSync('**/*.html', { cwd: folder }).flatMap((file) =>
    DomUtils.findAll(() => true, parseDocument(read(file)).children).flatMap(({ attribs }) =>
      [attribs.href, attribs.src, attribs.action, attribs.srcset].join(' ').split(/[\s,]+/),
    ),
  );
  const paths = [...new Set(addresses)].filter((address) => address.startsWith('/'));
  expect(paths).toContainEqual(expect.stringMatching(/^\/media\/.*\.320\.webp$/));
  expect(paths.filter((path) => !existsSync(fileAt(path.replace(/#.*/, ''))))).toEqual([]);
});

test('old addresses redirect, and each language has its 404', () => {
  const [from, to] = ['/savoypalacehotel/alojamento.html', '/savoypalacehotel/pt/quartos/'];
  expect(read('/_redirects')).toContain(`${from} ${to} 301\n`);
  expect(read('/_redirects')).toContain(`/savoypalacehotel/alojamento/* ${to}:splat 301\n`);
  expect(read(from)).toContain(`content="0; url=${to}"`);
  expect(read('/404.html')).toMatch(/<html lang="pt[^>]*data-theme="savoy-palace"/);
  expect(read('/hotel-next/en/404.html')).toMatch(/<html lang="en[^>]*data-theme="hotel-next"/);
});

test('a browser on a plain file server follows redirects and filters, and its islands wake', async () => {
  const server = await listen((request, response) => {
    const file = fileAt(request.url);
    if (!existsSync(file)) return void response.writeHead(404).end();
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream');
    response.end(readFileSync(file));
  });
  onTestFinished(server.close);
  const browser = await chromium.launch({ executablePath: findBrowser() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(80_000);
  const problems = [];
  await page.route(
    (url) => url.origin !== server.url,
    (route) => {
      problems.push(route.request().url());
      return route.abort();
    },
  );
  collectPageErrors(page, problems);
  page.on('response', (response) => response.ok() || problems.push(response.url()));

  await page.goto(`${server.url}/savoypalacehotel/alojamento.html`, { waitUntil: 'commit' });
  await page.waitForURL('**/pt/quartos/');
  await page.getByRole('button', { name: /^Rejeitar/ }).click();
  const rooms = page.locator('main .card');
  const all = await rooms.count();
  await page.locator('main a[href*="category="]').first().click();
  await page.waitForURL(/\/category=[^/]+\//);
  expect(await rooms.count()).toBeLessThan(all);
  await expect
    .poll(() =>
      rooms
        .locator('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
  expect(problems).toEqual([]);
});

test('a folder that holds anything is refused, and left as it is', async () => {
  const before = read('/README.txt');
  expect(await savoyEdge(['export', folder])).toEqual({
    code: 1,
    output: expect.stringContaining('is not an empty folder'),
  });
  expect(read('/README.txt')).toBe(before);
});
