import { afterAll, beforeEach, expect, test } from 'vitest';
import { startDemoCms } from './server.ts';
import { CONTENT, ID } from './test-cms.ts';

const { url, cms, close } = await startDemoCms({ port: 0, content: CONTENT });
const file = url + (await cms.media({ fileName: 'menu.pdf', base64: btoa('0123456789') })).url;
const item = `${url}/umbraco/delivery/api/v2/content/item/${ID.home}`;
const faults = (set) => fetch(`${url}/demo/faults`, { method: 'POST', body: JSON.stringify(set) });

beforeEach(() => faults({}));
afterAll(close);

test('a file is served with its length, an ETag and ranges', async () => {
  const { headers } = await fetch(file);
  expect([headers.get('Content-Type'), headers.get('Content-Length')]).toEqual([
    'application/pdf',
    '10',
  ]);
  expect((await fetch(file, { headers: { 'If-None-Match': headers.get('ETag') } })).status).toBe(
    304,
  );
  const range = async (bytes) => {
    const response = await fetch(file, { headers: { Range: `bytes=${bytes}` } });
    return [response.status, response.headers.get('Content-Range'), await response.text()];
  };
  expect(await range('2-4')).toEqual([206, 'bytes 2-4/10', '234']);
  expect(await range('-2')).toEqual([206, 'bytes 8-9/10', '89']);
  expect(await range('10-')).toEqual([416, 'bytes */10', '']);
});

test('each set of faults replaces the last, and every API call is counted', async () => {
  const { requests } = cms.stats();
  await faults({ down: true });
  expect([(await fetch(item)).status, (await fetch(file)).status]).toEqual([503, 503]);
  await faults({ rubbish: true });
  const rubbish = await fetch(item);
  expect([rubbish.status, (await rubbish.text())[0]]).toEqual([200, '<']);
  expect(await (await fetch(`${url}/demo/stats`)).json()).toEqual({ requests: requests + 2 });
});

test('a delay holds the answer back', async () => {
  await faults({ delayMs: 60_000 });
  await expect(fetch(item, { signal: AbortSignal.timeout(300) })).rejects.toThrow(/timeout/);
});
