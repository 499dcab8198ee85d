// Each way in which a stranger might make the Worker ask the CMS, with the CMS's requests counted.
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { BURST, REFILL_MS } from '#workers/render/flood/miss-limit.ts';
import { ANSWERS, CONTACT_PAGE, formOn, newGuest } from '../guest-forms.ts';
import { PALACE, publishing } from './publishing.ts';
import { runningStack } from './running-stack.ts';

// As Umbraco is by default.
const stack = runningStack({ demo: { mediaApi: false } });
const { visit, intercept } = publishing(stack);
const TRIES = 25;
let picture;

beforeAll(async () => {
  [picture] = /\/media\/[^?" ]+/.exec((await visit(PALACE)).text);
});
afterEach(() => vi.restoreAllMocks());

/** The requests that a render or a file made, and not the comparison, which may run at any time. */
async function cost(send, tries = TRIES) {
  const { cms } = stack.demo;
  const asked = vi.isMockFunction(cms.fetch) ? cms.fetch : vi.spyOn(cms, 'fetch');
  asked.mockClear();
  const started = Date.now();
  const answers = [];
  for (let count = 1; count <= tries; count++) answers.push(await send(count));
  const requests = asked.mock.calls.filter(
    ([{ url, method, headers }]) =>
      headers.has('start-item') ||
      headers.has('preview') ||
      (method === 'GET' && !url.includes('/umbraco/')),
  ).length;
  const allowed = BURST + 1 + Math.ceil((Date.now() - started) / REFILL_MS);
  return {
    requests,
    allowed,
    answers,
    statuses: [...new Set(answers.map(({ status }) => status))],
  };
}

/** Changes the letters that the bits of `count` pick. */
const respell = (text, count, change) => {
  let place = 0;
  return text.replace(/[a-z]/g, (letter) => ((count >> place++) & 1 ? change(letter) : letter));
};
const upper = (letter) => letter.toUpperCase();
const escaped = (letter) => `%${letter.charCodeAt(0).toString(16)}`;
const file = (respelled) => `/media${respelled(picture.slice('/media'.length))}`;

test.each([
  ['a file in another case', (n) => file((rest) => respell(rest, n, upper)), 200],
  ['a file with escaped letters', (n) => file((rest) => respell(rest, n, escaped)), 200],
  ['a file with more slashes', (n) => file((rest) => '/'.repeat(n) + rest), 200],
  ['a file with trailing dots', (n) => picture + '.'.repeat(n), 404],
  ['a file with any query', (n) => `${picture}?w=320&v=${n}&f=${n}&width=${n}`, 200],
  ['a share picture with any query', (n) => `${picture}?share=${n}&w=${n}`, 200],
  ['a page in another case', (n) => `${PALACE}/${respell('contact', n, upper)}`, 301],
  ['a page with any query', (n) => `${PALACE}?utm_source=${n}&redirects=off`, 200],
  ['a list with any filter or page', (n) => `${PALACE}/rooms?category=${n}&page=${n + 99}`, 404],
  ['a sitemap with any query', (n) => `/sitemap.xml?${n}`, 200],
  ['sitemap parts', (n) => `/sitemap-${n}.xml`, 404],
  ['/api/sitemap', (n) => `/api/sitemap/gardens?${n}`, 200],
  ['/api/dictionary', (n) => `/api/dictionary?locale=${respell('en-gb', n, upper)}&${n}`, 200],
  ['/api/redirects', (n) => `/api/redirects${PALACE}/${respell('contact', n, upper)}?${n}`, 404],
  ['a preview with a made-up token', (n) => `/api/preview?token=${n}`, 401],
  ['/api/health', (n) => `/api/health?${n}`, 200],
])('%s costs the CMS nothing after the first', async (_, pathOf, status) => {
  await visit(pathOf(TRIES + 1));
  expect(await cost((n) => visit(pathOf(n)))).toMatchObject({ requests: 0, statuses: [status] });
});

test('searches cost it nothing, over the limit too', async () => {
  await visit(`${PALACE}/search?q=spa`);
  const search = (n) => visit(`${PALACE}/search?q=pool${n}`);
  expect((await cost(search)).requests).toBe(0);
});

test('a plain form post over the limit costs it nothing, and keeps the form as it was typed', async () => {
  const form = await formOn(stack, CONTACT_PAGE);
  const guest = newGuest();
  const post = () => form.post({ ...ANSWERS, email: 'not yet', message: 'a long letter' }, guest);
  // The local binding counts in clock minutes, so a run that crosses one is made again.
  let spent;
  do {
    while ((await post()).status !== 429);
    spent = await cost(post, 3);
  } while (spent.statuses.includes(400));
  expect(spent).toMatchObject({ requests: 0, statuses: [429] });
  expect(await spent.answers[0].text()).toMatch(/type="email"[^]*a long letter<\/textarea>/);
});

test('made-up addresses through /api/redirects share the limit of pages', async () => {
  const ask = (n) => visit(`/api/redirects${PALACE}/made-up-${n}`);
  const one = await cost(() => ask(0), 1);
  const { requests, allowed } = await cost(ask);
  // The list of known addresses and the hotel's one 404 are made too.
  expect(requests).toBeLessThanOrEqual(one.requests * (allowed + 2));
});

test('made-up files are limited without the Media API, and real ones are served', async () => {
  const { requests, allowed, statuses } = await cost((n) => visit(`/media/made-up/${n}.jpg`));
  expect([statuses, requests <= allowed]).toEqual([[404], true]);
  const [other] = /\/media\/[^?" ]+/.exec((await visit('/gardenshotel/en')).text);
  expect((await visit(other)).status).toBe(200);
});

test('a real file that keeps failing is asked for within the limit', async () => {
  const [broken] = /\/media\/[^?" ]+/.exec((await visit('/saccharumhotel/en')).text);
  intercept(({ url }) => (url.endsWith(broken) ? new Response(null, { status: 403 }) : undefined));
  const { requests, allowed, statuses } = await cost(() => visit(broken));
  expect([statuses, requests <= allowed]).toEqual([[503], true]);
});
