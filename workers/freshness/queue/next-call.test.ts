import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PURGE_LIMITS } from '#workers/runtime/page-cache.ts';
import { TokenBucket } from '#workers/runtime/token-bucket.ts';
import { nextCall, nextCallAt } from './next-call.ts';

const NOW = 1_000_000;
const holding = (tokens) => new TokenBucket(PURGE_LIMITS, { tokens, countedAt: NOW });
const FULL = holding(PURGE_LIMITS.bucket);
const CALM = { calledAt: 0, hintsCarried: 0, heardAt: 0 };

const queued = (tag, more = {}) => ({
  ...{ id: 0, change: 1, mode: 'invalidate', tag, cover: null, dueAt: NOW, isRepeat: 0 },
  ...more,
});
const many = (count, prefix, more = {}) =>
  Array.from({ length: count }, (_, at) => queued(`${prefix}${at}`, more));

const anyQueue = fc
  .array(
    fc.record({
      count: fc.integer({ min: 1, max: 150 }),
      mode: fc.constantFrom('invalidate', 'purge'),
      cover: fc.constantFrom(null, 'site:a', 'site:b'),
      dueAt: fc.integer({ min: NOW - 60_000, max: NOW + 5000 }),
      isRepeat: fc.constantFrom(0, 1),
    }),
    { maxLength: 6 },
  )
  .map((groups) => groups.flatMap(({ count, ...more }, at) => many(count, `item:${at}-`, more)));

test('any queue is emptied by calls within the limit, each reaching all that it carries', () => {
  const property = fc.property(anyQueue, (queue) => {
    let left = queue;
    for (let call = nextCall(left, NOW); call; call = nextCall(left, NOW)) {
      const { mode, tags, drops } = call;
      const reached = ({ tag, cover }) =>
        tags.includes(tag) || (mode === 'invalidate' && tags.includes(cover));
      expect(tags.length).toBeLessThanOrEqual(PURGE_LIMITS.tagsPerCall);
      expect(drops.length).toBeGreaterThan(0);
      expect(drops.every((drop) => drop.mode === mode && reached(drop))).toBe(true);
      left = left.filter((drop) => !drops.includes(drop));
    }
    expect(left).toEqual(queue.filter(({ dueAt }) => dueAt > NOW));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a flood widens only the busiest hotel', () => {
  const busy = many(200, 'item:a', { cover: 'site:a' });
  const { tags } = nextCall([...busy, ...many(2, 'item:b', { cover: 'site:b' })], NOW);
  expect(tags).toEqual(['site:a', 'item:b0', 'item:b1', 'overflow']);
});

test('a purge is never widened, because that would delete what an outage falls back on', () => {
  const { tags } = nextCall(many(3000, 'url:', { mode: 'purge', cover: 'site:a' }), NOW);
  expect(tags.every((tag) => tag.startsWith('url:'))).toBe(true);
});

test('more than a full bucket could carry becomes one call for everything', () => {
  expect(nextCall(many(3000, 'file:'), NOW)).toMatchObject({
    tags: ['all'],
    drops: { length: 3000 },
  });
});

test('new tags go before repeats, until a repeat has waited half a minute', () => {
  const fresh = many(150, 'url:new');
  const firstTag = (dueAt) =>
    nextCall([...fresh, queued('url:again', { isRepeat: 1, dueAt })], NOW).tags[0];
  expect([firstTag(NOW - 10_000), firstTag(NOW - 31_000)]).toEqual(['url:new0', 'url:again']);
});

test('a lone publish goes at once, and with an empty bucket at the next token', () => {
  expect(nextCallAt({ newSince: NOW }, FULL, CALM)).toBe(NOW);
  expect(nextCallAt({ newSince: NOW }, holding(0), CALM)).toBe(NOW + 12_000);
  expect(nextCallAt({}, FULL, CALM)).toBe(Infinity);
});

test('a repeat leaves the last token for an editor, but not for ever', () => {
  const repeats = { first: NOW, last: NOW };
  expect(nextCallAt({ repeats }, FULL, CALM)).toBe(NOW);
  expect(nextCallAt({ repeats }, holding(1), CALM)).toBe(NOW + 12_000);
});

test('the bucket gains a token each 12 s, up to 25', () => {
  const after = (ms) => holding(0).tokensAt(NOW + ms);
  expect([after(-5), after(24_000), after(3_600_000)]).toEqual([0, 2, 25]);
});
