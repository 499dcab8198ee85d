import { describe, expect, onTestFinished, test } from 'vitest';
import { createDemoCms } from '#demo/cms/demo-cms.ts';
import { demoId } from '#demo/content/ids.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { checkFiles } from '#scripts/commands/doctor/check-files.ts';
import { checkLocalSetUp } from '#scripts/commands/doctor/check-here.ts';
import { checkQueue } from '#scripts/commands/doctor/check-queue.ts';
import { checkVersion } from '#scripts/commands/doctor/check-version.ts';
import { examine } from '#scripts/commands/doctor/examine.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { text } from '#src/cms/fields/index.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { checkCms } from '#workers/ops/doctor/check-cms.ts';
import { runningStack } from '../integration/running-stack.ts';
import { listen, savoyEdge } from './loopback.ts';

const STAGE = 'https://savoy-stage.wycreative.com';
const { documents, modules } = await loadContentModel();
const problemsIn = (findings) =>
  findings
    .filter(({ level }) => level !== 'ok')
    .map(({ level, check, found, remedy }) => `${level} ${check}: ${found} → ${remedy}`);
const only = (pattern) => [expect.stringMatching(pattern)];

describe('a running Worker', () => {
  const stack = runningStack();
  const client = (url = stack.url, token = stack.settings.OPS_TOKEN) =>
    new WorkerClient(url, { token, send: stack.fetch });
  const problems = async (worker = client()) => problemsIn(await Array.fromAsync(examine(worker)));

  test('a healthy one passes every check', async () => {
    await stack.cron();
    const { code, output } = await savoyEdge(['doctor', stack.url], {
      OPS_TOKEN: stack.settings.OPS_TOKEN,
    });
    expect(output).toMatch(/ok +cache +MISS, HIT, purge, (MISS|EXPIRED)\./);
    expect(output).toMatch(/ok +content copy +It holds (\d+) of \1 published items, as of/);
    expect(output).toMatch(/ok +fallback +8 home pages .* 8 of them compared/);
    expect(output).toMatch(/ok +version .*ok +static files .*ok +pictures .*image\/avif/s);
    expect(output).toContain('Failures: 0. Warnings: 0.');
    expect(code).toBe(0);
  });

  test.each([
    ['/_astro/', () => new Response(), /^warn static files: .* lacks X-Content-Type-Options/],
    ['/_astro/', () => new Response(null, { status: 404 }), /^fail static files: .* answered 404/],
    ['/media/', () => new Response('JFIF'), /^warn pictures: .* is not resized/],
    ['/media/', () => new Response('RIFF....WEBP'), /is image\/webp, but is labelled text/],
    [
      '/version',
      () => Response.json({ version: 'new', objectVersion: 'old' }),
      /^warn version: The gateway runs new, and the Freshness object old/,
    ],
  ])('a wrong answer at %s is found (%#)', async (part, answer, found) => {
    const send = async (url, init) => (url.includes(part) ? answer() : stack.fetch(url, init));
    const worker = new WorkerClient(stack.url, { token: stack.settings.CACHE_TOKEN, send });
    expect(problemsIn([...(await checkFiles(worker)), await checkVersion(worker)])).toEqual(
      only(found),
    );
  });

  test('a wrong token is named, and is told nothing', async () => {
    expect(await problems(client(stack.url, 'wrong'))).toEqual(only(/refused this OPS_TOKEN/));
  });

  test('a CMS that is down fails the command', async () => {
    stack.demo.cms.faults({ down: true });
    onTestFinished(() => void stack.demo.cms.faults({}));
    const { code, output } = await savoyEdge(['doctor', '--url', stack.url], {
      OPS_TOKEN: stack.settings.OPS_TOKEN,
    });
    expect(output).toMatch(/FAIL +CMS .*answered 503.*\n +→ Check UMBRACO_API_URL/);
    expect(code).toBe(1);
  });

  test('on stage it finds an open gate, a missing secret and a cache that is not in the path', async () => {
    // Local workerd has no Workers Cache, just as if it had been switched off.
    await stack.restart({
      ENVIRONMENT: 'stage',
      PAGE_CACHE: 'cloudflare',
      REVALIDATE_SECRET: undefined,
    });
    expect(await problems(client(STAGE))).toEqual(
      expect.arrayContaining([
        ...only(/^fail gate: It is open to anyone at .*hotelnext-stage.*GATE_ENABLED = "true"/),
        ...only(/^fail settings: REVALIDATE_SECRET is missing.*secret put REVALIDATE_SECRET/),
        ...only(/^warn enquiries: They may be kept outside the EU.*DATA_LOCATION = "eu"/),
        ...only(/^fail cache: The cache is not in the path/),
      ]),
    );
  });
});

describe('the CMS', () => {
  const palace = siteByKey('savoy-palace')!;
  const check = async ({
    options = {},
    apiKey = 'key',
    site = {},
    types = modules,
    edit = (cms) => cms,
  }) => {
    const cms = await createDemoCms({ apiKey: 'key', ...options });
    edit(cms);
    const fetch = (url, init) => cms.fetch(new Request(url, init));
    return problemsIn(
      await checkCms({ url: 'http://cms.test', apiKey, fetch }, { documents, modules: types }, [
        { ...palace, ...site },
      ]),
    );
  };
  const altered = (change) =>
    modules.map((type) => (type.alias === 'cardGrid' ? change(type) : type));

  test.each([
    [
      'a refused key',
      { apiKey: 'old', options: { publicAccess: false } },
      /refused the key.*UMBRACO_API_KEY/,
    ],
    ['a key that only drafts need', { apiKey: 'old' }, /refused the key, so previews fail/],
    ['another server', { edit: (cms) => cms.faults({ rubbish: true }) }, /not JSON.*base address/],
    ['a wrong root', { site: { root: 'palace' } }, /no published siteRoot "palace".*sites\.ts/],
    ['a root of another type', { site: { root: demoId('shared') } }, /no published siteRoot/],
    [
      'a wrong culture',
      { site: { locales: [{ code: 'pt', culture: 'pt' }] } },
      /nothing in the culture "pt". The CMS has it in: .*pt-PT/,
    ],
    [
      'a property that the CMS lacks',
      { types: altered((type) => ({ ...type, fields: { ...type.fields, motto: text() } })) },
      /^fail content types: cardGrid has no property "motto".*cms push/,
    ],
    [
      'a property of another kind',
      { types: altered((type) => ({ ...type, fields: { ...type.fields, cards: text() } })) },
      /cardGrid\.cards is declared as text/,
    ],
    [
      'a block that is not declared',
      { types: modules.filter(({ alias }) => alias !== 'cardGrid') },
      /^warn content types: "cardGrid" is not declared/,
    ],
  ])('%s is named, with its remedy', async (_, setUp, pattern) => {
    expect(await check(setUp)).toEqual(only(pattern));
  });

  test('with no Worker up, this machine’s settings and CMS are still checked', async () => {
    const gone = await listen((request) => request.destroy());
    onTestFinished(gone.close);
    expect(problemsIn(await checkLocalSetUp({ UMBRACO_API_URL: gone.url }))).toEqual(
      only(/could not be reached/),
    );
    expect(problemsIn(await checkLocalSetUp({ GATE_ENABLED: 'yes' }))).toEqual(
      only(/GATE_ENABLED must be true or false/),
    );
    const { code, output } = await savoyEdge(['doctor', gone.url]);
    expect([code, output]).toEqual([1, expect.stringContaining('Run `savoy-edge start`')]);
  });
});

test.each([
  [{ pending: 3, oldestPendingMs: 5000 }, 'ok', /3 pending/],
  [
    { pending: 3, oldestPendingMs: 300_000, problems: ['Rate limited.'] },
    'fail',
    /stuck.*300 s. Rate limited/,
  ],
  [{ comparedAt: '2020-01-01T00:00:00Z' }, 'fail', /a lost webhook would stay lost/],
])('a queue with %j is %s', async (changes, level, found) => {
  const status = {
    pending: 0,
    oldestPendingMs: 0,
    comparedAt: new Date(),
    problems: [],
    ...changes,
  };
  const worker = new WorkerClient(STAGE, { send: async () => Response.json(status) });
  expect(await checkQueue(worker)).toMatchObject({ level, found: expect.stringMatching(found) });
});
