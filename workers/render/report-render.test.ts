import { expect, test } from 'vitest';
import { LocalCache } from '../cache/local-cache.ts';
import { WarmUp } from '../freshness/queue/warm-up.ts';
import { reportRender } from './report-render.ts';

/** Cloudflare's, which workerd does not enforce. */
const MAX_DEPTH = 16;

/** The real lane, cache and reporting. An object's requests count under the newest that it has received. */
function warming(pathRead = (url) => url) {
  const state = { depth: 0, deepest: 0, heard: [], failed: [] };
  const hear = (report) => state.heard.push(report.vacancies[0].path);
  const cache = new LocalCache().inFrontOf(async (request) => {
    const depth = state.depth + 1;
    if (depth > MAX_DEPTH) throw new Error('Subrequest depth limit exceeded.');
    state.deepest = Math.max(state.deepest, depth);
    const later = [];
    const sink = {
      checkRender: (report) => ((state.depth = depth + 1), hear(report)),
      waitUntil: (work) => later.push(work),
      request,
    };
    const response = await reportRender({}, sink, async ({ clientOptions }) => {
      const path = `/content/item${pathRead(decodeURI(new URL(request.url).pathname))}`;
      clientOptions().onRead({ path }, Promise.resolve({ kind: 'missing' }));
      return new Response('A page', { headers: { 'Cache-Tag': 'all' } });
    });
    await Promise.all(later);
    return response;
  });
  const log = (_level, _event, { problem }) => state.failed.push(problem);
  const ports = { cache, warmers: 3, hosting: { environment: 'local', port: '' }, log };
  const lane = new WarmUp(ports, {}, hear);
  const warm = async (paths) => {
    lane.add(paths.map((pathname) => ({ site: 'gardens', pathname })));
    while (lane.size > 0) await lane.run();
  };
  return { state, warm };
}

test('a long warm-up stays one request deep, and each of its renders is checked once', async () => {
  const { state, warm } = warming();
  const paths = Array.from({ length: 100 }, (_, at) => `/suíte-${at}-海`);
  await warm(paths);
  await warm(paths);
  expect(state).toMatchObject({ failed: [], deepest: 1 });
  expect(state.heard.toSorted()).toEqual(paths.toSorted());
});

test('a report too long for a header is still heard', async () => {
  const long = `/${Array.from({ length: 2000 }, () => crypto.randomUUID()).join('')}`;
  const { state, warm } = warming(() => long);
  await warm(['/long']);
  expect(state).toMatchObject({ heard: [long], depth: 2 });
});
