import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parseConnectionString } from './insights-format.ts';
import { createLog } from './log.ts';

const env = {
  OPS_TOKEN: 'a-long-ops-token',
  APPLICATIONINSIGHTS_CONNECTION_STRING: 'InstrumentationKey=k;IngestionEndpoint=https://in.test/',
};
const background = () => ({ waitUntil: vi.fn() });
const sent = vi.fn();
const events = () =>
  sent.mock.calls.map(([, { body }]) =>
    body.split('\n').map((line) => JSON.parse(line).data.baseData.properties.event),
  );

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal(
    'fetch',
    sent.mockReset().mockImplementation(async () => new Response()),
  );
  for (const level of ['info', 'warn', 'error']) vi.spyOn(console, level).mockReturnValue();
});
afterEach(() => {
  vi.useRealTimers().unstubAllGlobals().restoreAllMocks();
});

test.each([
  ['InstrumentationKey=k', 'https://dc.services.visualstudio.com'],
  ['instrumentationkey=k; INGESTIONENDPOINT=https://in.test/;', 'https://in.test'],
  ['InstrumentationKey=k;EndpointSuffix=ai.test', 'https://dc.ai.test'],
  ['InstrumentationKey=k;EndpointSuffix=ai.test;Location=west', 'https://west.dc.ai.test'],
])('%s is sent to %s', (text, endpoint) => {
  expect(parseConnectionString(text)).toEqual({ key: 'k', trackUrl: `${endpoint}/v2.1/track` });
});

test('errors and refused purges go in one post, and nothing else goes', async () => {
  const log = createLog(env, background());
  log('info', 'request');
  log('warn', 'gate.login');
  log('error', 'module.hidden');
  log('warn', 'purge.refused');
  await vi.runAllTimersAsync();
  expect(events()).toEqual([['module.hidden', 'purge.refused']]);
});

test('a secret quoted by an error reaches neither the log nor Application Insights', async () => {
  createLog(env, background())('error', 'request.failed', { problem: `Bad: ${env.OPS_TOKEN}` });
  await vi.runAllTimersAsync();
  expect(console.error).toHaveBeenCalledWith(expect.stringContaining('Bad: [OPS_TOKEN]'));
  expect(sent.mock.calls[0][1].body).not.toContain(env.OPS_TOKEN);
});

test.each([
  [503, 2],
  [400, 1],
])('an answer of %i is tried %i times, and then logged', async (status, tries) => {
  sent.mockImplementation(async () => new Response(null, { status }));
  createLog(env, background())('error', 'page.failed');
  await vi.runAllTimersAsync();
  expect(sent).toHaveBeenCalledTimes(tries);
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining(`answered ${status}`));
});

test('a flood of one error is capped, and hides no other', async () => {
  const log = createLog(env, background());
  for (let count = 0; count < 500; count += 1) log('error', 'cms.failed');
  log('error', 'media.failed');
  await vi.runAllTimersAsync();
  expect(events().flat()).toEqual([...Array(60).fill('cms.failed'), 'media.failed']);
});

test('a bad connection string is named, and costs no guest a page', () => {
  createLog({ APPLICATIONINSIGHTS_CONNECTION_STRING: 'oops' }, background())('error', 'x.failed');
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('has no InstrumentationKey'));
});
