import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { examine } from '#scripts/commands/doctor/examine.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { runningStack } from '../integration/running-stack.ts';
import { listen } from './loopback.ts';

const KEY = '00000000-1111-2222-3333-444444444444';
const envelopes = [];
// It never answers, so a guest who waited for it would still be waiting when it hangs up.
const waiting = new Set();
const insights = await listen(async (request, response) => {
  const body = await text(request);
  if (
    request.url !== '/v2.1/track' ||
    request.headers['content-type'] !== 'application/x-json-stream'
  )
    return void response.writeHead(400).end();
  envelopes.push(...body.split('\n').map((line) => JSON.parse(line)));
  waiting.add(response.on('close', () => waiting.delete(response)));
});
afterAll(insights.close);

const stack = runningStack({
  settings: {
    APPLICATIONINSIGHTS_CONNECTION_STRING: `InstrumentationKey=${KEY};IngestionEndpoint=${insights.url}/`,
  },
});
const visit = async (path, headers = {}) => {
  const response = await stack.fetch(path, { headers });
  const body = await response.text();
  const id = response.headers.get('x-request-id');
  const find = () => stack.logs.find((line) => line.includes(`"request","requestId":"${id}"`));
  await expect.poll(find).toBeDefined();
  return { id, body, response, line: JSON.parse(find()!) };
};
const reported = (event) => envelopes.find(({ data }) => data.baseData.properties.event === event);

test('each request is logged, and a hit does not claim the CMS time of the stored page', async () => {
  stack.demo.cms.faults({ delayMs: 30 });
  const miss = await visit('/gardenshotel/en?token=private-words');
  const hit = await visit('/gardenshotel/en');
  stack.demo.cms.faults({});
  expect(miss.line).toMatchObject({
    site: 'gardens',
    path: '/gardenshotel/en',
    status: 200,
    cache: 'MISS',
  });
  expect(miss.line.cmsMs).toBeGreaterThanOrEqual(30);
  expect(miss.response.headers.get('server-timing')).toBe(
    `cache;desc=MISS, cms;dur=${miss.line.cmsMs}, total;dur=${miss.line.ms}`,
  );
  expect(hit.line).toMatchObject({ cache: 'HIT', cmsMs: 0 });
  expect(hit.response.headers.get('server-timing')).toMatch(/^cache;desc=HIT, total;dur=\d+$/);
  expect(stack.logs.join()).not.toContain('private-words');
});

test('a server error reaches Application Insights after the guest has had an answer', async () => {
  stack.demo.cms.faults({ down: true });
  const { id, response } = await visit('/saccharumhotel/en/not-in-the-copy');
  expect(response.status).toBe(503);
  await expect
    .poll(() => reported('page.failed'))
    .toMatchObject({
      ver: 1,
      name: `Microsoft.ApplicationInsights.${KEY.replaceAll('-', '')}.Exception`,
      iKey: KEY,
      tags: { 'ai.operation.id': id, 'ai.cloud.role': 'savoy-edge-local' },
      data: { baseType: 'ExceptionData', baseData: { ver: 2, properties: { site: 'saccharum' } } },
    });
  expect(waiting.size).toBeGreaterThan(0);
});

test('health asks nothing of the CMS, is never stored, and says one word', async () => {
  const { body, response } = await visit('/api/health');
  stack.demo.cms.faults({});
  expect([response.status, body]).toEqual([200, '{"status":"ok"}']);
  expect(response.headers.get('cache-control')).toBe('no-store');
});

test('a hidden module reaches Application Insights', async () => {
  const modules = { items: [{ content: { contentType: 'cardGrid', properties: {} } }] };
  stack.demo.cms.publish({
    id: demoId('savoy-palace/ocean-suite'),
    culture: 'en-GB',
    properties: { modules },
  });
  await visit('/savoypalacehotel/en/rooms/ocean-suite');
  await expect
    .poll(() => reported('module.hidden')?.data.baseData.properties.module)
    .toBe('cardGrid');
});

test('a bad setting is named in the log and by doctor, but not to a guest', async () => {
  await stack.restart({ PAGE_TTL_SECONDS: 'soon' });
  const guest = await visit('/api/health');
  expect(guest.response.status).toBe(500);
  expect(guest.body).not.toContain('PAGE_TTL_SECONDS');
  expect(stack.logs.join()).toMatch(/settings\.invalid.*PAGE_TTL_SECONDS must be a whole number/);
  const operator = new WorkerClient(stack.url, { token: stack.settings.OPS_TOKEN });
  expect(await Array.fromAsync(examine(operator))).toContainEqual(
    expect.objectContaining({
      level: 'fail',
      found: expect.stringContaining('PAGE_TTL_SECONDS must be a whole number'),
    }),
  );
});
