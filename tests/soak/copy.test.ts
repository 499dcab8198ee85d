// The content copy, one item's trouble, and the tables' bounds, on the simulated clock.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { ItemListSchema } from '#src/cms/answers.ts';
import { TREE_ORDER } from '#src/cms/client.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { SITES } from '#src/sites/sites.ts';
import { blocks, CULTURES, PALACE, PICTURES } from './content.ts';
import { World } from './world.ts';

const HOME = 'http://localhost/savoypalacehotel/en';
const OCEAN = `${HOME}/rooms/ocean`;
const NEXT_HOME = 'http://hotelnext.localhost/en';
const SITEMAP = 'http://localhost/savoypalacehotel/sitemap.xml';
const [OCEAN_ID, CARE_ID] = [demoId('palace/ocean'), demoId('palace/care')];
const MINUTE = 60_000;

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

async function started(options = {}) {
  const world = await World.start(options);
  const { clock, cms, line } = world;
  await clock.advance(10_000);
  /** The status, where it came from, any location, and the body. */
  const read = async (url) => {
    const response = await clock.finish(world.visit(url));
    const { status, headers } = response;
    const source = headers.get('x-content-source') ?? headers.get('cf-cache-status');
    return `${status} ${source} ${headers.get('location') ?? ''}${await response.text()}`;
  };
  const publish = (id, change) => cms.publish({ id, culture: 'en-GB', ...change });
  const stateOf = (id, since?) => {
    const { state, waitingFor } = world.engine.itemStatus({ id, since });
    return [state, waitingFor].filter(Boolean).join(' ');
  };
  return { world, clock, cms, line, read, publish, stateOf };
}

test('any stock query gets the same answer from the copy as from the CMS', async () => {
  const { world, line } = await started();
  const targets = ['/', '/rooms', '/spa/care', '/none', CARE_ID, demoId('next/rooms')];
  const cards = 'properties[modules[properties[pages]]]';
  const query = fc.record(
    {
      fetch: fc
        .tuple(fc.constantFrom('children', 'descendants', 'ancestors'), fc.constantFrom(...targets))
        .map((parts) => parts.join(':')),
      filter: fc.constantFrom(
        ...['contentType:roomDetailPage,homePage', 'contentType:!contentPage'],
        ...['name:o', 'name:!O', 'createDate>2000-01-01', 'updateDate<:2000-01-01T00:00:00'],
      ),
      skip: fc.constantFrom('1', '30'),
      take: fc.constantFrom('0', '2', '100'),
      expand: fc.constantFrom(cards, 'properties[$all[properties[$all[properties[$all]]]]]'),
      fields: fc.constantFrom(
        ...['properties[none]', 'properties[summary,imageDesktop]', 'properties[$all]'],
        'properties[modules[properties[pages[properties[summary]]]]]',
      ),
    },
    { requiredKeys: [] },
  );
  // The CMS's order among ties is undefined.
  const sort = fc.constantFrom(TREE_ORDER, ['name:desc', ...TREE_ORDER]);
  await fc.assert(
    fc.asyncProperty(query, sort, fc.constantFrom(...CULTURES), async (options, sorts, culture) => {
      const params = new URLSearchParams([
        ...Object.entries(options),
        ...sorts.map((by) => ['sort', by]),
      ]);
      const request = {
        path: `/content?${params}`,
        culture,
        startItem: SITES.find(({ key }) => key === PALACE)!.root,
      };
      const real = await askDelivery(
        line.perfect,
        request,
        ItemListSchema,
        new AbortController().signal,
      );
      const copied = world.engine.readCopy(request);
      expect(JSON.parse(copied['json'])).toEqual(real['value']);
    }),
    { numRuns: 300 },
  );
});

test('a page from the copy is stored for ten seconds, and a draft is never in it', async () => {
  const { clock, cms, line, read } = await started();
  cms.save({ id: OCEAN_ID, culture: 'en-GB', properties: { summary: 'Only a draft' } });
  await clock.advance(MINUTE);
  line.faults = { down: true };
  expect(await read(OCEAN)).toMatch(/^200 copy (?!.*Only a draft).*About Ocean/s);
  line.faults = {};
  expect(await read(OCEAN)).toMatch(/^200 copy/);
  await clock.advance(10_000);
  expect(await read(OCEAN)).toMatch(/^200 EXPIRED/);
});

test.each([true, false])(
  'a picture’s own alt text reaches the page, the copy and search with no webhook (Media API: %s)',
  async (mediaApi) => {
    const fed: unknown[] = [];
    const feedSearch = async (changes) => void fed.push(...changes);
    const { world, clock, cms, line, read } = await started({
      cms: { mediaApi },
      ports: { feedSearch },
    });
    await read(OCEAN);
    world.webhookDelays = [];
    await clock.finish(cms.media({ id: PICTURES[0], properties: { altTextEn: 'Surf at dawn' } }));
    await clock.advance(mediaApi ? 2 * MINUTE : 62 * MINUTE);
    expect(await read(OCEAN)).toMatch(/^200 EXPIRED.*alt="Surf at dawn"/s);
    expect(JSON.stringify(fed)).toContain('Surf at dawn');
    line.faults = { down: true };
    world.emptyCache();
    for (const url of [OCEAN, NEXT_HOME])
      expect(await read(url)).toMatch(/^200 copy.*alt="Surf at dawn"/s);
  },
);

test.each([
  [
    'an index that lists nothing',
    (url) => (url.includes('/content?') ? Response.json({ total: 0, items: [] }) : undefined),
  ],
  ['an empty 404 for everything', () => new Response(null, { status: 404 })],
  ['a proxy’s 404 page', () => new Response('<h1>Not found</h1>', { status: 404 })],
  ['a redirect to a login', () => Response.redirect('http://cms.invalid/login', 302)],
  ['a refused key', () => new Response(null, { status: 401 })],
  ['JSON of another shape', () => Response.json({ maintenance: true })],
])('%s counts as an outage', async (_, answer) => {
  const { line, read } = await started();
  line.intercept = answer;
  for (const url of [HOME, `${HOME}/rooms`, SITEMAP])
    expect(await read(url)).toMatch(/^200 copy.*\/rooms/s);
});

test('after three timeouts no guest waits for the CMS, until it answers again', async () => {
  const { world, clock, line, read } = await started();
  const waited = async () => {
    world.emptyCache();
    const began = clock.now();
    return `${(await read(OCEAN)).split(' ', 2).join(' ')} ${Math.round((clock.now() - began) / 1000)} s`;
  };
  line.faults = { delayMs: 30_000 };
  for (const seconds of [5, 5, 5, 0, 0]) expect(await waited()).toBe(`200 copy ${seconds} s`);
  line.faults = {};
  await clock.advance(6000);
  expect([await waited(), await waited()]).toEqual(['200 copy 0 s', '200 MISS 0 s']);
});

test.each([false, true])(
  'a page unpublished as the CMS fails is gone, with its descendants, cards and links (JSON: %s)',
  async (richTextAsJson) => {
    const { world, clock, cms, line, read } = await started({ cms: { richTextAsJson } });
    expect(await read(NEXT_HOME)).toMatch(/rooms\/ocean.*spa\/care/s);
    expect(await read(`${HOME}/spa/care`)).toMatch(/^200/);
    line.faults = { down: true };
    for (const id of [OCEAN_ID, demoId('palace/spa')]) cms.unpublish({ id });
    await clock.advance(2000);
    for (const url of [OCEAN, `${HOME}/spa/care`]) expect(await read(url)).toMatch(/^404 copy/);
    world.emptyCache();
    for (const url of [NEXT_HOME, `${HOME}/rooms`, SITEMAP])
      expect(await read(url)).toMatch(/^200 copy(?!.*(rooms\/ocean|\/en\/spa))/s);
  },
);

test('a page that becomes members-only leaves the copy, even while the index lists it', async () => {
  const { world, clock, line, read, publish } = await started();
  line.intercept = (url) =>
    url.includes(`id=${OCEAN_ID}`) ? new Response(null, { status: 401 }) : undefined;
  publish(OCEAN_ID, { properties: { summary: 'For members' } });
  await clock.advance(20_000);
  line.faults = { down: true };
  expect(await read(OCEAN)).toMatch(/^404 copy/);
  expect(world.database.query("SELECT 1 FROM copy WHERE json LIKE '%For members%'")).toEqual([]);
});

test('the copy knows a redirect from before the catalogue, once a guest has followed it', async () => {
  const { world, clock, line, read, publish } = await started();
  publish(OCEAN_ID, { name: 'Atlantic' });
  await clock.advance(20_000);
  world.database.query("DELETE FROM routes WHERE path = '/rooms/ocean'");
  await read(OCEAN);
  await clock.advance(100);
  line.faults = { down: true };
  world.emptyCache();
  expect(await read(OCEAN)).toBe(`301 copy ${HOME}/rooms/atlantic`);
});

test('a home page that takes another page’s route hides it, in the copy as in the CMS', async () => {
  const { world, clock, line, read, publish } = await started();
  publish(demoId('palace/home'), { properties: { umbracoUrlName: 'rooms' } });
  await clock.advance(20_000);
  expect(await read(`${HOME}/rooms`)).toBe(`301 MISS ${HOME}`);
  expect(await read(OCEAN)).toMatch(/^404 MISS/);
  line.faults = { down: true };
  world.emptyCache();
  expect(await read(`${HOME}/rooms`)).toBe(`301 copy ${HOME}`);
  expect(await read(OCEAN)).toMatch(/^404 copy/);
});

test('with no hostnames, a rename that changes another hotel’s redirect or 404 drops it', async () => {
  const { clock, publish, read, stateOf } = await started({ cms: { hostnames: 'none' } });
  const [palace, next] = ['http://localhost/savoypalacehotel/pt', 'http://hotelnext.localhost/pt'];
  const rename = async (key, name) => {
    publish(demoId(key), { culture: 'pt-PT', name });
    await clock.advance(7000);
    expect(stateOf(demoId(key))).toBe('live');
  };
  await rename('palace/rooms', 'Nova');
  expect(await read(`${palace}/quartos`)).toBe(`301 MISS ${palace}/nova`);
  expect(await read(`${palace}/quartos/sotao`)).toMatch(/^404/);
  await rename('next/rooms', 'Outra');
  expect(await read(`${palace}/quartos`)).toBe(`301 EXPIRED ${next}/outra`);
  expect(await read(`${palace}/quartos/sotao`)).toBe(`301 EXPIRED ${next}/outra/sotao`);
});

test('a page of several megabytes is kept whole, in rows under 2 MB', async () => {
  const { world, clock, publish } = await started();
  const markup = `<p>${'€😀'.repeat(400_000)}</p>`;
  publish(OCEAN_ID, {
    properties: { modules: blocks(['richText', { body: { markup, blocks: [] } }]) },
  });
  await clock.advance(1000);
  const { json } = world.engine.readCopy({
    path: `/content/item/${OCEAN_ID}`,
    culture: 'en-GB',
  }) as never;
  expect((json as string).includes(markup)).toBe(true);
  const [{ bytes }] = world.database.query('SELECT MAX(octet_length(json)) AS bytes FROM copy');
  expect(bytes).toBeLessThan(2_000_000);
});

test('a catalogue from before there was a copy fills it at its next sweep', async () => {
  const { world, clock, line, read } = await started();
  const { query } = world.database;
  query("UPDATE entries SET entry = json_remove(entry, '$.head', '$.copied', '$.files')");
  query('DELETE FROM copy');
  world.restart();
  expect(world.engine.status().copy).toMatchObject({ held: 0, asOf: null });
  await clock.advance(MINUTE);
  const { copy } = world.engine.status();
  expect(copy!.held).toBe(copy!.published);
  line.faults = { down: true };
  expect(await read(OCEAN)).toMatch(/^200 copy/);
});

test.each(['fails', 'hangs'] as const)(
  'a room that %s is named and never called live, and holds up nothing else',
  async (fate) => {
    const { world, clock, line, read, publish, stateOf } = await started();
    const garden = demoId('palace/garden');
    for (const url of [NEXT_HOME, SITEMAP, `${HOME}/rooms/garden`]) await read(url);
    line.broken.set(garden, fate);
    publish(garden, { properties: { summary: 'Held back' } });
    await clock.advance(3 * MINUTE);
    publish(CARE_ID, { name: 'Cures' });
    await clock.advance(30_000);

    for (const url of [NEXT_HOME, SITEMAP]) expect(await read(url)).toContain('/spa/cures');
    expect(await read(`${HOME}/rooms/garden`)).toMatch(/^200 copy.*About Garden/s);
    expect([stateOf(CARE_ID), stateOf(garden)]).toEqual(['live', 'held item']);
    expect(world.engine.recentChanges(2).map(({ state }) => state)).toEqual([
      'live',
      expect.stringMatching(/^held/),
    ]);
    expect(world.engine.status()).toMatchObject({
      pending: 1,
      problems: [
        expect.stringContaining('Jardim'),
        expect.stringContaining(`"Garden" (savoy-palace, en-GB, ${garden})`),
      ],
    });

    line.broken.clear();
    while (stateOf(garden) !== 'live') await clock.advance(500);
    expect(await read(`${HOME}/rooms/garden`)).toContain('Held back');
    expect(world.engine.status()).toMatchObject({ pending: 0, problems: [] });
  },
);

test.each([
  ['it fails', (line) => line.broken.set(OCEAN_ID, 'fails')],
  [
    'the CMS fails just before giving it',
    (line) => {
      line.intercept = (url) => {
        if (url.includes('expand=')) line.faults = { down: true };
        return line.faults.down ? new Response(null, { status: 503 }) : undefined;
      };
    },
  ],
])(
  'once a new room is live, no list or card from the copy lacks it, though %s',
  async (_, fail) => {
    const { world, clock, cms, line, read, publish, stateOf } = await started();
    const pages = [`${HOME}/rooms`, NEXT_HOME];
    cms.unpublish({ id: OCEAN_ID, culture: 'en-GB' });
    await clock.advance(20_000);
    fail(line);
    publish(OCEAN_ID, {});
    await clock.advance(20_000);
    line.faults = { down: true };
    for (const url of pages) expect(await read(url)).toMatch(/^200 copy(?!.*About Ocean)/s);

    line.faults = {};
    line.intercept = () => undefined;
    line.broken.clear();
    void world.engine.sweep();
    while (stateOf(OCEAN_ID) !== 'live') await clock.advance(100);
    for (const url of pages) expect(await read(url)).toContain('About Ocean');
  },
);

test.each([
  ['its own', demoId('palace/massage'), 'termas/cuidados/massagem'],
  ['its root’s', demoId(PALACE), 'quartos'],
])('a page is served in an outage while the copy lacks %s new translation', async (_, id, path) => {
  const { clock, cms, line, read, publish } = await started();
  if (id === demoId(PALACE)) cms.unpublish({ id, culture: 'en-GB' });
  await clock.advance(20_000);
  line.broken.set(id, 'fails');
  publish(id, { name: 'In English' });
  await clock.advance(20_000);
  line.faults = { down: true };
  expect(await read(`http://localhost/savoypalacehotel/pt/${path}`)).toMatch(/^200 copy/);
});

test('properties that were read while a picked page was briefly away are read again', async () => {
  const { world, clock, cms, line, read, publish } = await started();
  const loft = { id: demoId('next/loft'), culture: 'en-GB' };
  // Between the comparison's two halves, and with no webhook.
  line.intercept = (url) => {
    if (!url.includes('expand=')) return;
    line.intercept = () => undefined;
    world.webhookDelays = [];
    cms.unpublish(loft);
    clock.setTimeout(() => cms.publish(loft), 100);
  };
  publish(demoId('palace/home'), { properties: { summary: 'Edited' } });
  await clock.advance(2 * MINUTE);
  line.faults = { down: true };
  expect(await read(HOME)).toMatch(/^200 copy.*About Loft/s);
});

test('while search fails, changes go live and the sitemap follows', async () => {
  const { world, clock, read, publish, stateOf } = await started();
  await read(SITEMAP);
  world.searchFails = true;
  publish(OCEAN_ID, { properties: { noindex: true } });
  await clock.advance(20_000);
  expect(await read(SITEMAP)).not.toContain('/en/rooms/ocean');
  expect(stateOf(OCEAN_ID)).toBe('live');
  expect(world.engine.status()).toMatchObject({
    pending: 0,
    problems: [expect.stringContaining(OCEAN_ID)],
  });
});

test('a Dictionary label with no webhook reaches the page and the copy', async () => {
  const { world, clock, line, read } = await started({ dictionary: true });
  await read(OCEAN);
  world.webhookDelays = [];
  world.saveDictionary({ 'header.book': 'Come and stay' });
  await clock.advance(2 * MINUTE);
  expect(await read(OCEAN)).toMatch(/^200 EXPIRED.*Come and stay/s);
  line.faults = { down: true };
  expect(await read(NEXT_HOME)).toMatch(/^200 copy.*Come and stay/s);
});

test('a publish with no webhook is pending until it is found, and then until its repeat', async () => {
  const { world, clock, publish, stateOf } = await started();
  world.webhookDelays = [];
  const since = clock.now();
  publish(OCEAN_ID, { properties: { summary: 'Unannounced' } });
  const states = new Set();
  for (let second = 0; second < 70; second++) {
    states.add(stateOf(OCEAN_ID, since));
    await clock.advance(1000);
  }
  expect([...states]).toEqual(['pending comparison', 'pending purge', 'live']);
  expect(stateOf(demoId('never published'), since)).toBe('absent');
});

test.each([
  ['picked', PICTURES[0], [`${HOME}/spa`, HOME]],
  ['inline', PICTURES[1], [`${HOME}/spa`, HOME, OCEAN]],
])(
  'with the Media API off, a webhook with only the id of a %s picture drops it and no unrelated page',
  async (_, id, unrelated) => {
    const { world, clock, cms, read } = await started({
      cms: { mediaApi: false, payload: 'minimal' },
    });
    const file = `http://localhost${(await clock.finish(cms.media({ id }))).url}`;
    await clock.advance(20_000);
    for (const url of [file, ...unrelated]) await read(url);
    await clock.finish(cms.media({ id }));
    await clock.advance(20_000);
    expect(await read(file)).toMatch(/^200 EXPIRED/);
    for (const url of unrelated) expect(await read(url)).toMatch(/^200 HIT/);
    expect(world.engine.status().pending).toBe(0);
  },
);

test('edits leave nothing behind while a room cannot be read and search fails', async () => {
  const { world, clock, line, publish, stateOf } = await started();
  line.broken.set(OCEAN_ID, 'fails');
  world.searchFails = true;
  for (let edit = 0; edit < 15; edit++) {
    for (const id of [OCEAN_ID, CARE_ID]) publish(id, { properties: { summary: `Edit ${edit}` } });
    await clock.advance(40_000);
  }
  expect([stateOf(CARE_ID), stateOf(OCEAN_ID)]).toEqual(['live', 'held item']);
  expect(world.engine.status().pending).toBe(1);
  expect(['hints', 'drops', 'feed'].map((table) => world.rows(table))).toEqual([0, 0, 2]);
});

test('no table outgrows its bound, and nothing is stale afterwards', async () => {
  const { world, clock, line, read, publish } = await started({ sweeps: false });
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  await read(OCEAN);
  world.purges = 'refused';
  for (let change = 0; change < 220; change++) {
    const drops = many(100, (at) => ({ mode: 'invalidate', tag: `item:${change}-${at}` }));
    void world.engine.purge([{ what: 'purged', name: 'Many', drops }]);
  }
  for (const at of many(2500, String)) {
    const place = { root: PALACE, culture: 'en-GB', path: `/${at}` };
    const vacancies = [{ ...place, to: { ...place, path: '/nowhere' } }];
    const tags = [`url:${PALACE}:/${at}`];
    world.engine.checkRender({ tags, keptMs: 60 * MINUTE, sightings: [], listings: [], vacancies });
  }
  line.faults = { down: true };
  world.engine.addHints(many(2500, (at) => ({ kind: 'media', id: demoId(`${at}`) })));
  publish(OCEAN_ID, { properties: { summary: 'Past the bounds' } });
  await clock.advance(100);
  const bounds = { changes: 201, drops: 20_000, hints: 2001, doubts: 2002, vacancies: 200 };
  for (const [table, most] of Object.entries(bounds))
    expect(world.rows(table), table).toBeLessThanOrEqual(most);

  line.faults = {};
  world.purges = 'accepted';
  while (world.engine.status().pending > 0) await clock.advance(5000);
  expect(await read(OCEAN)).toContain('Past the bounds');
  for (let rename = 0; rename < 55; rename++) {
    publish(OCEAN_ID, { name: `Name ${rename}` });
    await clock.advance(400);
  }
  const routes = "SELECT 1 FROM routes WHERE id = ? AND culture = 'en-GB'";
  expect(world.database.query(routes, OCEAN_ID)).toHaveLength(50);
});
