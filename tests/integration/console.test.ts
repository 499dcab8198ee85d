// The console, the API and the commands. No script runs here, so the forms are sent as they stand.
import { DomUtils, parseDocument } from 'htmlparser2';
import { beforeAll, describe, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { savoyEdge } from '../operations/loopback.ts';
import { OTHER_HOTEL, PALACE, publishing, SUITE, SUITE_ID } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const { operate, status, visit } = publishing(stack);
const PAGES = [SUITE, PALACE, OTHER_HOTEL];

/** Which of the pages are made again because of the work. */
async function droppedBy(work) {
  await Promise.all(PAGES.map(visit));
  await work();
  const pages = await Promise.all(PAGES.map(visit));
  return PAGES.filter((_, at) => pages[at].cache !== 'HIT');
}

const run = (args, OPS_TOKEN = stack.settings.OPS_TOKEN) =>
  savoyEdge([...args, '--url', stack.url], { OPS_TOKEN });
const ended = (code, words) => ({ code, output: expect.stringContaining(words) });

// First, while nothing is pending.
test('status and purge exit 0 when all is done', async () => {
  expect(await run(['status'])).toEqual(ended(0, 'Every known change is live.'));
  expect(await run(['status', SUITE])).toEqual(ended(0, 'Ocean Suite'));
  const purge = async () => expect(await run(['purge', SUITE])).toEqual(ended(0, 'Purged'));
  expect(await droppedBy(purge)).toEqual([SUITE]);
});

describe('the API', () => {
  const purge = (body) => operate('/api/cache/purge', { method: 'POST', body });

  test.each([
    ['POST', '/api/cache/purge'],
    ['GET', '/api/cache/status'],
    ['GET', `/api/cache/sources?url=${SUITE}`],
    ['POST', '/ops/purge'],
  ])('%s %s needs the token', async (method, path) => {
    const headers = { Authorization: 'Bearer guess' };
    expect((await stack.fetch(path, { method, headers })).status).toBe(401);
  });

  test.each([
    ['{"all":', 'Send one of'],
    ['{"all":false}', 'Send one of'],
    ['{"all":true,"site":"gardens"}', 'Send one of'],
    ['{"site":"ritz"}', 'There is no site "ritz"'],
    ['{"urls":[]}', 'Name 1 to 1000 URLs'],
    [`{"urls":["${SUITE}","https://example.com/"]}`, '"https://example.com/" is not a URL of'],
  ])('%s is refused with its cause, and drops nothing', async (body, cause) => {
    const before = await status();
    const response = await purge(body);
    expect(response.status).toBe(400);
    expect((await response.json()).error).toContain(cause);
    expect((await status()).changes[0].id).toBe(before.changes[0].id);
  });

  // From narrow to wide, so that a repeated purge reaches nothing that the next would not.
  test.each([
    [{ urls: [`${SUITE.toUpperCase()}/?utm_source=x`] }, [SUITE]],
    [{ site: 'savoy-palace' }, [SUITE, PALACE]],
    [{ all: true }, PAGES],
  ])('%j drops just that', async (order, pages) => {
    const dropped = await droppedBy(async () => {
      const answer = await (await purge(JSON.stringify(order))).json();
      expect(answer).toMatchObject({ purged: 1, queued: 0 });
    });
    expect(dropped).toEqual(pages);
  });
});

describe('the console', () => {
  let cookie;
  beforeAll(async () => {
    const body = `token=${stack.settings.OPS_TOKEN}`;
    const response = await stack.fetch('/ops/sign-in', { method: 'POST', body });
    cookie = response.headers.get('set-cookie').split(';')[0];
  });
  const open = async (path) => (await stack.fetch(path, { headers: { cookie } })).text();

  async function press(label, typed = {}) {
    const forms = DomUtils.getElementsByTagName('form', parseDocument(await open('/ops')));
    const form = forms.find((each) => DomUtils.textContent(each).includes(label));
    const fields = DomUtils.findAll(({ attribs }) => 'name' in attribs, form.children);
    const body = new URLSearchParams(
      fields.map(({ attribs: { name, value } }) => [name, typed[name] ?? value]),
    ).toString();
    const { method, action } = form.attribs;
    if (method === 'get') return open(`${action}?${body}`);
    const headers = { cookie, origin: stack.url };
    const response = await stack.fetch(action, { method: 'POST', headers, body });
    return response.status === 303 ? open(response.headers.get('location')) : response.text();
  }

  test.each([
    [
      'Purge URLs',
      { urls: `${SUITE}\r\n${PALACE}` },
      [`url:savoy-palace:${SUITE}`, `url:savoy-palace:${PALACE}`],
    ],
    ['Purge hotel', { site: 'gardens' }, ['site:gardens']],
    ['Purge everything', {}, ['all']],
  ])('“%s” purges, and says so', async (label, typed, dropped) => {
    expect(await press(label, typed)).toContain('Purged.');
    expect((await status()).changes[0]).toMatchObject({ cause: 'operator', dropped });
  });

  test('it shows how complete and how old the content copy is, as status does', async () => {
    await stack.cron();
    const words = DomUtils.textContent(parseDocument(await open('/ops')));
    expect(words).toMatch(/Content copy\s*([1-9]\d+) of \1\s*Age of the copy\s*\d/);
    expect((await run(['status'])).output).toMatch(
      /Content copy: It holds ([1-9]\d+) of \1 published items, as of \d/,
    );
  });

  test('a refused purge keeps what was typed, as text', async () => {
    const page = await press('Purge URLs', { urls: '</textarea><script>' });
    expect(page).toContain('is not a URL of these sites');
    expect(page).toContain('&lt;/textarea&gt;&lt;script&gt;</textarea');
    expect(page).not.toContain('<script');
  });

  test('it says which content a URL depends on', async () => {
    const page = await press('Look up', { url: `${PALACE}/rooms` });
    expect(page).toContain('Ocean Suite');
    expect(page).toContain(`item:${SUITE_ID}`);
  });

  test('it shows what changed and what was dropped, with an editor’s words as text', async () => {
    stack.demo.cms.publish({ id: demoId('gardens/rooms'), culture: 'en-GB', name: '<b>Beds</b>' });
    await expect
      .poll(() => open('/ops'))
      .toContain('&lt;b&gt;Beds&lt;/b&gt; (gardens, en-GB): renamed');
  });
});

describe('the commands', () => {
  test('they exit 1 with the cause of an error', async () => {
    expect(await run(['purge'])).toEqual(ended(1, 'one of the three'));
    expect(await run(['purge', '--site', 'ritz'])).toEqual(ended(1, 'There is no site "ritz"'));
    expect(await run(['status'], 'guess')).toEqual(ended(1, 'refused this OPS_TOKEN'));
  });

  test('they exit 2 while a purge waits for the rate limit', async () => {
    const purge = () => operate('/api/cache/purge', { method: 'POST', body: '{"all":true}' });
    while ((await purge()).status === 200);
    // One call comes back each 12 s, which a slow start of the command may just meet.
    await expect
      .poll(() => run(['purge', '--all', '--wait', '0']))
      .toEqual(ended(2, 'Not purged yet'));
    expect(await run(['status'])).toEqual(ended(2, 'pending, the oldest for'));
  });
});
