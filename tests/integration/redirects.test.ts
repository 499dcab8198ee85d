import { beforeAll, describe, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { readRedirects, REDIRECTS_FILE } from '#scripts/commands/redirects/read-redirects.ts';
import { checkRedirects } from '#scripts/commands/redirects/check-redirects.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { blocksJson, linkJson } from '#src/page/story.ts';
import { addressOf, siteByKey } from '#src/sites/addresses.ts';
import { locationOf } from '#src/redirects/targets.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();

/** Such as `301 /pt`, with the host where it is not the group's. */
async function answer(path) {
  const response = await stack.fetch(path);
  await response.arrayBuffer();
  return `${response.status} ${response.headers.get('location') ?? ''}`
    .replace(stack.url, '')
    .trim();
}
const create = (site, name) =>
  stack.demo.cms.publish({
    parentId: demoId(site),
    contentType: 'contentPage',
    culture: 'en-GB',
    name,
  }).id;
const rename = (id, name) => stack.demo.cms.publish({ id, culture: 'en-GB', name });

function setEntries(site, entries) {
  const rules = entries.map(([fromPath, to, statusCode = '301']) => ({
    fromPath,
    statusCode,
    destination: /[/:]/.test(to) ? linkJson('', to) : [{ linkType: 'Content', destinationId: to }],
  }));
  const properties = { redirects: blocksJson('redirectRule', ...rules) };
  stack.demo.cms.publish({ id: demoId(site), culture: 'en-GB', properties });
}

describe('an editor’s entry', () => {
  const G = '/gardenshotel';
  const ROOMS = `${G}/en/rooms`;
  const typed = [
    'a',
    `${G}/b/`,
    '/en/c',
    `${G}/EN/d`,
    `www.savoysignature.com${G}/en/e`,
    'http://old.example/f',
  ];

  beforeAll(async () => {
    const rooms = demoId('gardens/rooms');
    const renamed = create('gardens', 'Before');
    const ping = create('gardens', 'Ping');
    // The 404s below count as a flood, in which only renames that the catalogue saw still redirect.
    await stack.demo.cms.webhooksAnswered();
    await stack.cron();
    rename(renamed, 'After');
    rename(ping, 'Pong');
    create('gardens', 'Closed');
    setEntries('gardens', [
      ...typed.map((from) => [from, rooms]),
      ['/verão', rooms],
      ['/one', `${G}/en/two`],
      ['/two', `https://www.savoysignature.com${G}/en/Before/`, '302'],
      ['/closed', rooms, '302'],
      ['/page.aspx?id=7', rooms],
      ['/?p=12', rooms],
      ['/away', 'https://example.com/A?b=c'],
      ['/mail', 'mailto:a@example.com'],
      ['https://www.savoysignature.com/gardenshotel/', rooms],
      ['/rooms', rooms],
      ['/x', `${G}/en/y`],
      ['/y', `${G}/en/x`],
      ['/into', `${G}/en/x`],
      ['/pong', `${G}/en/ping`],
      ['/news/*', rooms],
      ['/news/dining/*', `${G}/en/dining/*`, '302'],
      ['/news/dining/bar', `${G}/en/after`],
      ['/files/*', 'https://example.com/*'],
      ['/ever/*', `${G}/en/more/*`],
      ['/more/*', `${G}/en/ever/and/*`],
      ['/dining#bar', rooms],
    ]);
  });

  test.each([
    ...[...'abcdef'].map((slug) => [`${G}/en/${slug}`, `301 ${ROOMS}`]),
    [`${G}/a`, `301 ${ROOMS}`],
    [`${G}/EN/VERÃO/?utm_source=x`, `301 ${ROOMS}?utm_source=x`],
    [`${G}/en/ver%E3o`, `301 ${ROOMS}`],
    [`${G}/pt/c`, '404'],
    ['/saccharumhotel/en/a', '404'],
    [`${G}/en/one`, `302 ${G}/en/after`],
    [`${G}/en/closed`, `302 ${ROOMS}`],
    [`${G}/page.aspx?utm_source=x&id=7`, `301 ${ROOMS}?utm_source=x`],
    [`${G}/page.aspx?id=8`, '404'],
    [`${G}/en?p=12`, `301 ${ROOMS}`],
    [`${G}/en/away`, '301 https://example.com/A?b=c'],
    [`${G}/en/mail`, '404'],
    [`${G}/en`, '200'],
    [`${G}/en/news/2019/x?utm_source=x`, `301 ${ROOMS}?utm_source=x`],
    [`${G}/news`, `301 ${ROOMS}`],
    [`${G}/en/newsletter`, '404'],
    [`${G}/en/news/dining/Grill`, `302 ${G}/en/dining/grill`],
    [`${G}/en/news/dining/bar`, `301 ${G}/en/after`],
    [`${G}/en/files//other.example/Menu.PDF`, '301 https://example.com/other.example/Menu.PDF'],
    [`${G}/en/ever/x`, '404'],
    [`${G}/en/dining`, '200'],
  ])('%s answers %s', async (path, expected) => {
    await expect.poll(() => answer(path)).toBe(expected);
  });

  test('that loops is logged and passed over, so that a page at its address still shows', async () => {
    const answers = await Promise.all(
      ['rooms', 'x', 'y', 'into', 'ping', 'pong'].map((slug) => answer(`${G}/en/${slug}`)),
    );
    expect(answers).toEqual(['200', '404', '404', `302 ${G}/en/x`, `301 ${G}/en/pong`, '200']);
    await expect
      .poll(() => stack.logs.filter((line) => line.includes('redirect.refused')).join())
      .toContain(`${G}/en/x -> ${G}/en/y -> ${G}/en/x`);
  });

  test('takes its page out of the sitemap, and never shows in a header', async () => {
    const sitemap = await (await stack.fetch(`${G}/sitemap.xml`)).text();
    expect(sitemap).toContain(`${ROOMS}</loc>`);
    expect(sitemap).not.toContain('/closed');
    expect((await stack.fetch(`${G}/en`)).headers.has('x-query-redirects')).toBe(false);
  });

  test('is reported if it is refused, hides a page or ends in a 404', async () => {
    const worker = new WorkerClient(stack.url, {
      token: stack.settings.OPS_TOKEN,
      send: stack.fetch,
    });
    const notices = await checkRedirects(worker, siteByKey('gardens'));
    const said = notices.map(({ code, message }) => `${code} ${/"(.*?)"/.exec(message.en)[1]}`);
    expect(said.toSorted()).toEqual([
      'redirect.deadEnd /ever/*',
      'redirect.deadEnd /into',
      'redirect.deadEnd /more/*',
      'redirect.deadEnd /x',
      'redirect.deadEnd /y',
      'redirect.destination /mail',
      'redirect.fragment /dining#bar',
      'redirect.hidesPage /closed',
      'redirect.hidesPage /pong',
      'redirect.home https://www.savoysignature.com/gardenshotel/',
      'redirect.loop /rooms',
      'redirect.otherHost http://old.example/f',
    ]);
    expect(await checkRedirects(worker, siteByKey('savoy-palace'))).toEqual([]);
  });

  test('is told to other consumers', async () => {
    const ask = async (path) => (await stack.fetch(`/api/redirects${path}`)).json();
    const expected = { from: `${G}/en/one`, to: `${stack.url}${G}/en/after`, status: 302 };
    expect(await ask(`${G}/en/one`)).toEqual(expected);
    expect(await ask('/%2Fen%2Fone?site=gardens')).toEqual(expected);
    expect((await ask(`${G}/en/files/A.pdf`)).to).toBe('https://example.com/A.pdf');
    expect((await stack.fetch(`/api/redirects${ROOMS}`)).status).toBe(404);
  });
});

test('an entry starts and ends with the root’s publish', async () => {
  const path = '/royalsavoyhotel/en/rooms';
  expect(await answer(path)).toBe('200');
  setEntries('royal-savoy', [['/rooms', demoId('royal-savoy/home'), '302']]);
  await expect.poll(() => answer(path)).toBe('302 /royalsavoyhotel/en');
  setEntries('royal-savoy', []);
  await expect.poll(() => answer(path)).toBe('200');
});

test('more entries with a query than one address can hold are reported', async () => {
  const entries = Array.from({ length: 600 }, (_, id) => [`/index.php?id=${id}`, '/en']);
  setEntries('calheta-beach', entries);
  const worker = new WorkerClient(stack.url, {
    token: stack.settings.OPS_TOKEN,
    send: stack.fetch,
  });
  expect(await checkRedirects(worker, siteByKey('calheta-beach'))).toMatchObject([
    { code: 'redirect.tooMany' },
  ]);
});

test('a page renamed twice and moved to another hotel is one hop from each old address', async () => {
  const id = create('saccharum', 'First');
  rename(id, 'Second');
  rename(id, 'Third');
  stack.demo.cms.move({ id, parentId: demoId('hotel-next') });
  for (const slug of ['First/', 'second', 'third']) {
    await expect
      .poll(() => answer(`/saccharumhotel/en/${slug}`))
      .toBe(`301 http://hotelnext.localhost:${stack.port}/en/third`);
  }
});

test('the rows of redirects.csv redirect on this environment’s hosts, even with the CMS down', async () => {
  const hosting = { environment: 'local', port: String(stack.port) };
  stack.demo.cms.faults({ down: true });
  // Whatever the file holds: it is the operators' to replace.
  for (const { from, pairs, status, to } of readRedirects(REDIRECTS_FILE).rules.slice(0, 20)) {
    const [old, expected] = [from, to].map((key) => locationOf(key, hosting).replace('*', 'rest'));
    const response = await stack.fetch(`${old}/?${pairs.join('&')}`);
    const location = response.headers.get('location');
    expect(response.status, from).toBe(status);
    expect(addressOf(new URL(location), 'local')?.path, from).toBe(
      addressOf(new URL(expected), 'local')?.path,
    );
    expect(new URL(location).origin, from).toBe(new URL(expected).origin);
  }
  stack.demo.cms.faults({});
});
