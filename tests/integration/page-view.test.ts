import { beforeAll, describe, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { SHARED_ROOT } from '#src/sites/sites.ts';
import { previewLink, previewToken } from '#workers/render/preview/preview-link.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const culture = 'en-GB';
const SUITE = demoId('savoy-palace/ocean-suite');
const SUITE_PATH = '/savoypalacehotel/en/rooms/ocean-suite';
const WORDS = 'Typed, and never saved';

const tokenFor = (id, ...rest) =>
  previewToken({ id, culture }, stack.settings.PREVIEW_SECRET, 'unsaved', ...rest);
const linkTo = (id) => previewLink(stack.url, { id, culture }, stack.settings.PREVIEW_SECRET);
const post = (token, body) =>
  stack.fetch('/api/preview', {
    method: 'POST',
    headers: { Authorization: `Bearer ${token}` },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });

let suite;
beforeAll(async () => {
  const document = { id: SUITE, contentType: 'roomDetailPage', name: WORDS, properties: {} };
  const refusal = await post(await tokenFor(SUITE), { ...document, expand: '' });
  expect(refusal.status).toBe(409);
  suite = { ...document, expand: (await refusal.json()).expand };
});
const render = async (changes = {}, id = changes.id ?? SUITE) =>
  (await post(await tokenFor(id), { ...suite, ...changes })).json();

const block = (id, contentType, properties) => ({ content: { id, contentType, properties } });
const list = (...items) => ({ items });
const heading = (id, text) => list(block(id, 'htmlHeading', { text }));

describe('unsaved content', () => {
  test('is rendered for its sender, and for nobody after', async () => {
    const response = await post(await tokenFor(SUITE), suite);
    expect(response.headers.get('cache-control')).toBe('private, no-store');
    const { html, link } = await response.json();
    expect(html).toMatch(new RegExp(`<h1[^>]*>${WORDS}</h1>`));
    for (const address of [SUITE_PATH, link]) {
      const later = await (await stack.fetch(address)).text();
      expect(later).toContain('Ocean Suite');
      expect(later).not.toContain(WORDS);
    }
  });

  test('needs the CMS’s own token: a preview link’s will not do', async () => {
    const tokens = [
      '',
      new URL(await linkTo(SUITE)).searchParams.get('token'),
      await tokenFor(SUITE, -5),
      await previewToken({ id: SUITE, culture }, 'another secret', 'unsaved'),
    ];
    for (const token of tokens) {
      const response = await post(token, suite);
      expect(response.status).toBe(401);
      expect(await response.text()).not.toContain(WORDS);
    }
  });

  test.each([
    [413, 'up to 2 MB', () => ({ ...suite, name: 'x'.repeat(2_000_000) })],
    [400, 'not JSON', () => '{'],
    [400, 'wrong at properties', () => ({ ...suite, properties: [] })],
  ])('is refused with %i where it is %s', async (status, reason, body) => {
    const response = await post(await tokenFor(SUITE), body());
    expect([response.status, (await response.json()).error]).toEqual([
      status,
      expect.stringContaining(reason),
    ]);
  });

  test('comes back with its notices and fields, each with its way through the form', async () => {
    const slide = block('slide', 'heroSlide', {
      title: heading('words', 'Sea &amp; <em>sun</em>'),
    });
    const modules = list(block('hero', 'heroSlider', { slides: list(slide) }));
    const { notices, editables } = await render({ properties: { modules } });
    expect(notices.find(({ code }) => code === 'heroSlider.noPicture').target).toEqual({
      item: SUITE,
      blocks: ['hero', 'slide'],
      property: 'imageDesktop',
    });
    expect(editables).toContainEqual({
      item: SUITE,
      blocks: ['hero', 'slide', 'words'],
      property: 'text',
      where: 'Hero Slider › Slides 1 › Title',
      texts: ['Sea & sun'],
    });
  });

  test('tells nothing that the page does not show, to its sender or to the log', async () => {
    const modules = list(block('odd', WORDS, {}));
    const { editables, notices } = await render({
      properties: { modules, note: 'Not for guests' },
    });
    expect(notices.map(({ code }) => code)).toContain('module.unknown');
    expect(JSON.stringify(editables)).not.toContain('Not for guests');
    await stack.fetch('/api/health');
    expect(stack.logs.join('\n')).not.toContain(WORDS);
  });

  test('may be a page that was never saved, under its parent’s token', async () => {
    const page = { id: crypto.randomUUID(), contentType: 'contentPage' };
    const { html, link, notices } = await render(page, demoId('hotel-next'));
    expect(html).toMatch(new RegExp(`data-theme="hotel-next".*<h1[^>]*>${WORDS}</h1>`, 's'));
    expect(new URL(link).hostname).toBe('hotelnext.localhost');
    expect(notices.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test.each([
    [demoId('savoy-palace'), 'siteRoot', { streetAddress: WORDS }, 'savoy-palace'],
    [
      SHARED_ROOT,
      'sharedRoot',
      { legalLinks: [{ linkType: 'External', title: WORDS, url: 'https://example.com/' }] },
      'savoy-signature',
    ],
  ])(
    'of the root %s shows on a home page, as its preview does',
    async (id, contentType, properties, site) => {
      const { html, page, link } = await render({ id, contentType, name: 'Root', properties });
      expect(page).toBe(demoId(`${site}/home`));
      expect(html).toContain(WORDS);
      const preview = await stack.fetch(link);
      expect(preview.status).toBe(200);
      expect(await preview.text()).toMatch(
        new RegExp(`data-theme="${site}".*/edit/${id}/.*data-module="hero`, 's'),
      );
    },
  );
});

describe('framing', () => {
  const rules = ({ headers }) => [
    /frame-ancestors ([^;]*)/.exec(headers.get('content-security-policy'))[1],
    headers.get('x-frame-options'),
  ];
  const framed = async (origin, link) =>
    stack.fetch(`${link ?? (await linkTo(SUITE))}&frame=${encodeURIComponent(origin)}`);

  test('only the backoffice may frame a preview, or its refusal', async () => {
    expect(rules(await framed(stack.demo.url))).toEqual([stack.demo.url, null]);
    const expired = await framed(stack.demo.url, '/api/preview?token=old');
    expect([expired.status, ...rules(expired)]).toEqual([401, stack.demo.url, null]);
    for (const origin of [
      'https://example.com',
      '*',
      '',
      `${stack.demo.url} https://example.com`,
    ]) {
      const refused = await framed(origin);
      expect([refused.status, ...rules(refused)]).toEqual([403, "'self'", 'SAMEORIGIN']);
    }
    for (const address of [await linkTo(SUITE), `${SUITE_PATH}?frame=${stack.demo.url}`])
      expect(rules(await stack.fetch(address))).toEqual(["'self'", 'SAMEORIGIN']);
  });

  test('a guest’s page has none of the frame’s marks, styles or script', async () => {
    const marks = [/<!--module\?/, /\/_astro\/FrameScript\./, /\/_astro\/Preview\./];
    const [frame, guest] = await Promise.all(
      [framed(stack.demo.url), stack.fetch(`${SUITE_PATH}?frame=${stack.demo.url}`)].map(
        async (response) => (await response).text(),
      ),
    );
    expect(guest).toContain('Ocean Suite');
    for (const mark of marks) {
      expect(frame).toMatch(mark);
      expect(guest).not.toMatch(mark);
    }
  });
});
