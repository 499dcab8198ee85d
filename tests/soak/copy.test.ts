// The content copy, on the simulated clock.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { ItemListSchema } from '#src/cms/answers.ts';
import { TREE_ORDER } from '#src/cms/client.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { SITES } from '#src/sites/sites.ts';
import { blocks, CULTURES, PALACE, PICTURES } from './content.ts';
import { CARE_ID, HOME, MINUTE, NEXT_HOME, OCEAN, OCEAN_ID, SITEMAP, started } from './started.ts';

vi.mock('#src/layouts/theme-assets.ts', () => import('./bare-theme.ts'));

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
