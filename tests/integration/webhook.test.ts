import { createHmac } from 'node:crypto';
import { beforeAll, expect, test } from 'vitest';
import { OTHER_HOTEL, PALACE, publishing, SUITE, SUITE_ID } from './publishing.ts';
import { runningStack } from './running-stack.ts';

// The CMS sends no webhook of its own, so only those below can make an edit show.
const stack = runningStack({
  settings: { WEBHOOK_TOKEN: 'for-a-stock-umbraco' },
  demo: { webhook: undefined },
});
const { edit, shows, status, visit } = publishing(stack);

const sign = (body, secret = stack.settings.REVALIDATE_SECRET) =>
  createHmac('sha256', secret).update(body).digest('hex');
const signed = (body) => ({ 'X-Webhook-Signature': sign(body) });
const send = (body, headers) =>
  stack.fetch('/api/webhooks/umbraco', { method: 'POST', body, headers });
const BODY = JSON.stringify({ id: SUITE_ID });

beforeAll(() => Promise.all([SUITE, OTHER_HOTEL, `${PALACE}/spa`].map(visit)));

test.each([
  ['no signature', () => ({})],
  ['a signature by another key', () => ({ 'X-Webhook-Signature': sign(BODY, 'another') })],
  ['the signature of another body', () => signed(`${BODY} `)],
  ['a truncated signature', () => ({ 'X-Webhook-Signature': sign(BODY).slice(0, 62) })],
  ['a signature with more after it', () => ({ 'X-Webhook-Signature': `${sign(BODY)}00` })],
  ['a wrong bearer token', () => ({ Authorization: 'Bearer guess' })],
  ['the operators’ token', () => ({ Authorization: `Bearer ${stack.settings.OPS_TOKEN}` })],
])('%s gets 401 and purges nothing', async (_, headers) => {
  const response = await send(BODY, headers());
  expect([response.status, await response.json()]).toEqual([401, { error: 'Invalid signature' }]);
  expect(await status()).toMatchObject({ pending: 0, purgeCalls: 0 });
  expect((await visit(SUITE)).cache).toBe('HIT');
});

test.each([
  ['over the size limit', 413, JSON.stringify('x'.repeat(1024 * 1024)), '1048576 bytes'],
  ['that is not JSON', 400, '{"id":', 'not JSON'],
])('a signed body %s gets %i and is not stored', async (_, code, body, cause) => {
  const response = await send(body, signed(body));
  expect([response.status, (await response.json()).error]).toEqual([
    code,
    expect.stringContaining(cause),
  ]);
  expect((await status()).pending).toBe(0);
});

const item = async () => {
  const url = `${stack.demo.url}/umbraco/delivery/api/v2/content/item/${SUITE_ID}`;
  return (await fetch(url)).json();
};
const savoy = (more = {}) => ({
  event: 'ContentPublished',
  timestamp: new Date().toISOString(),
  content: { id: SUITE_ID, contentType: 'roomDetailPage', cultures: ['en-GB'], urls: [SUITE] },
  ...more,
});

test.each([
  ['a whole item', 'Umbraco.ContentPublish', item],
  ['an id', 'Umbraco.ContentPublish', () => ({ id: SUITE_ID })],
  ['an array', 'Umbraco.ContentSorted', () => [{ id: SUITE_ID, sortOrder: 2 }]],
  ['null', 'Umbraco.ContentPublish', () => null],
  ['Savoy’s form', undefined, savoy],
])('%s makes the edit show, and leaves another hotel cached', async (name, event, payload) => {
  await edit(SUITE_ID, `Told by ${name}`);
  // Spaced out, so that only a signature over the raw bytes fits.
  const body = JSON.stringify(await payload(), null, 3);
  const response = await send(body, {
    ...signed(body),
    ...(event && { 'Umb-Webhook-Event': event }),
  });
  expect([response.status, await response.json()]).toEqual([202, { purged: 0, queued: 1 }]);
  await shows(SUITE, `Told by ${name}`);
  expect((await visit(OTHER_HOTEL)).cache).toBe('HIT');
});

test('the URLs that Savoy’s form names are dropped too', async () => {
  expect((await visit(`${PALACE}/spa`)).cache).toBe('HIT');
  const body = JSON.stringify(savoy({ dependencies: [`${stack.url}${PALACE}/spa`] }));
  await send(body, signed(body));
  await expect.poll(async () => (await visit(`${PALACE}/spa`)).cache).toBe('EXPIRED');
});

test('WEBHOOK_TOKEN stands in for a signature', async () => {
  await edit(SUITE_ID, 'Told by a stock Umbraco');
  await send(BODY, { Authorization: `Bearer ${stack.settings.WEBHOOK_TOKEN}` });
  await shows(SUITE, 'Told by a stock Umbraco');
});

test('a post that follows a body too large to read is answered', async () => {
  for (let round = 0; round < 40; round++) {
    expect((await send('x'.repeat(1_100_000), {})).status).toBe(413);
    expect((await send(BODY, {})).status).toBe(401);
  }
});
