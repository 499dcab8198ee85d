import { expect, test } from 'vitest';
import { FailureLimit } from './failure-limit.ts';
import { MissLimit, BURST, REFILL_MS } from './miss-limit.ts';
import { guarded } from './guard.ts';

function world() {
  const state = { time: 0, asked: 0 };
  const limit = new MissLimit();
  const turn = () => new Promise((resolve) => setImmediate(resolve));
  const clock = { now: () => state.time, sleep: () => turn().then(turn) };
  const visit = ({ exists, listed = exists }) =>
    guarded(
      {
        async answer() {
          state.asked += 1;
          await turn();
          return new Response('', { status: exists ? 200 : 404 });
        },
        isRuledOut: async () => !listed,
        notFound: () => new Response('', { status: 404, headers: { 'Cache-Tag': 'all' } }),
      },
      limit,
      clock,
    );
  const crowd = (size, page) => Promise.all(Array.from({ length: size }, () => visit(page)));
  return { state, visit, crowd };
}

test('a thousand made-up addresses at once cost only the burst', async () => {
  const { state, crowd } = world();
  const answers = await crowd(1000, { exists: false });
  expect(state.asked).toBe(BURST);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([404]));
});

test('a 404 that the CMS did not give is never stored', async () => {
  const last = (await world().crowd(BURST + 1, { exists: false })).at(-1);
  expect([...last.headers.keys()]).not.toContain('cache-tag');
  expect(last.headers.get('cache-control')).toBe('no-store');
});

test('a known page is rendered in the middle of a flood', async () => {
  const { crowd, visit } = world();
  await crowd(100, { exists: false });
  expect((await visit({ exists: true })).status).toBe(200);
});

test('a crowd at pages too new for the catalogue is no flood', async () => {
  const answers = await world().crowd(100, { exists: true, listed: false });
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
});

test('the limit comes back with time', async () => {
  const { state, crowd } = world();
  await crowd(100, { exists: false });
  state.time += 3 * REFILL_MS;
  await crowd(100, { exists: false });
  expect(state.asked).toBe(BURST + 3);
});

test('an address that keeps failing is asked for within the limit, and recovers', async () => {
  const limit = new FailureLimit();
  const state = { asked: 0, status: 503 };
  const ask = async () => new Response(`answer ${++state.asked}`, { status: state.status });
  for (let count = 0; count < 100; count++) await limit.answer('/a', 0, ask);
  expect(await (await limit.answer('/a', 0, ask)).text()).toBe(`answer ${BURST + 1}`);
  state.status = 200;
  expect((await limit.answer('/b', 0, ask)).status).toBe(200);
  expect((await limit.answer('/a', REFILL_MS, ask)).status).toBe(200);
  expect((await limit.answer('/a', REFILL_MS, ask)).status).toBe(200);
});
