// The demo CMS has no Dictionary, so its answers get one here, as the Umbraco package adds it.
import { beforeAll, expect, test, vi } from 'vitest';
import { OTHER_HOTEL, PALACE, publishing } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const WEBHOOK_TOKEN = 'for-the-dictionary';
const stack = runningStack({ settings: { WEBHOOK_TOKEN } });
const { allLive, operate, shows, status, visit } = publishing(stack);
const dictionaryItems = {};

beforeAll(async () => {
  await stack.cron();
  await vi.waitUntil(async () => (await status()).pending === 0, { timeout: 90_000 });
  const { cms } = stack.demo;
  const { fetch } = cms;
  vi.spyOn(cms, 'fetch').mockImplementation(async (request) => {
    const response = await fetch(request);
    const english = request.headers.get('accept-language') === 'en-GB';
    if (!english || response.status !== 200 || request.url.includes('fields=')) return response;
    const answer = await response.json();
    for (const item of [answer].flat())
      if (item.contentType === 'sharedRoot') Object.assign(item.properties, { dictionaryItems });
    return Response.json(answer);
  });
});

test('once the package is installed, one sweep learns of it, and the next drops nothing', async () => {
  const sweep = async () => {
    await Promise.all([PALACE, OTHER_HOTEL].map(visit));
    await stack.cron();
    await allLive();
    return (await status()).changes[0];
  };
  await expect.poll(async () => (await sweep()).subjects[0].what).toBe('labels');
  const { id } = (await status()).changes[0];
  expect((await sweep()).id).toBe(id);
});

test('an edited label reaches every site at its webhook, but not past a root’s own wording', async () => {
  Object.assign(dictionaryItems, { 'header.book': 'Stay <with> us', 'header.menu': ' ' });
  const headers = {
    Authorization: `Bearer ${WEBHOOK_TOKEN}`,
    'Umb-Webhook-Event': 'dictionaryItemSaved',
  };
  await stack.fetch('/api/webhooks/umbraco', { method: 'POST', headers, body: '[]' });
  for (const path of [PALACE, OTHER_HOTEL]) await shows(path, 'Stay &lt;with&gt; us');
  const labels = async (query) => (await stack.fetch(`/api/dictionary?${query}`)).json();
  expect(await labels('site=gardens&locale=en')).toMatchObject({ 'header.menu': 'Menu' });
  expect(await labels('site=gardens&locale=pt')).toMatchObject({ 'header.book': 'Reservar' });
  expect(await labels('site=hotel-next&locale=en')).toMatchObject({ 'header.book': 'Grab a room' });
  expect((await status()).changes[0]).toMatchObject({
    cause: 'webhook',
    subjects: [{ what: 'labels', site: 'shared', culture: 'en-GB' }],
  });
});

test('a lost webhook heals at the next sweep, and the content copy has the label too', async () => {
  dictionaryItems['header.book'] = 'Come and stay';
  await stack.cron();
  await shows(PALACE, 'Come and stay');

  stack.demo.cms.faults({ down: true });
  const { headers, text } = await visit(`${OTHER_HOTEL}/rooms`);
  expect([headers.get('x-content-source'), text.includes('Come and stay')]).toEqual(['copy', true]);
});

test('Umbraco can learn each hotel’s root, and a page’s address', async () => {
  const { sites } = await (await operate('/api/cache/sites')).json();
  const { root, ...palace } = sites.find(({ key }) => key === 'savoy-palace');
  const url = `${stack.url}/savoypalacehotel/pt`;
  expect(palace).toEqual({
    key: palace.key,
    name: 'Savoy Palace',
    url,
    cultures: ['pt-PT', 'en-GB'],
  });
  const item = await (await operate(`/api/cache/status?item=${root}&culture=pt-PT`)).json();
  expect(item.versions).toMatchObject([{ site: 'savoy-palace', url }]);
  expect((await stack.fetch('/api/cache/sites')).status).toBe(401);
  expect((await operate('/api/cache/status?changes=201')).status).toBe(400);
});
