import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { bareWorkerd, inspector } from './bare-workerd.ts';
import { interleaved, type Figure } from './figures.ts';
import { requestRate } from './load.ts';
import { replayingCms } from './replaying-cms.ts';

export const HOME = '/savoypalacehotel/en';
const ROUNDS = 5;
const SECONDS = 3;
const WARM_UP_SECONDS = 15;
/** Fixed, so that a peer can be pointed at the page and the CMS. */
const PORT = 4400;
const PEER_WAIT_SECONDS = 600;

const read = async (url) => (await fetch(url)).text();

export async function uncached({ peer, folder }): Promise<Figure[]> {
  const cms = await replayingCms({ port: peer ? PORT + 1 : 0 });
  const worker = await bareWorkerd({
    port: peer ? PORT : 0,
    settings: { UMBRACO_API_URL: cms.url },
  });
  try {
    const page = worker.url + HOME;
    const contenders = { ours: () => requestRate(page, SECONDS) };
    if (peer) {
      const reads = (await cms.record(() => read(page)))
        .flat()
        .map(({ url, headers }) => ({ url, headers }));
      writeFileSync(`${folder}/reads.json`, JSON.stringify(reads));
      console.error(
        `Start the peer at ${peer}, serving ${page} with the reads in ${folder}/reads.json.`,
      );
      await answering(peer);
      contenders.peer = () => requestRate(peer, SECONDS);
    }
    // A render is much code, which the compilers need thousands of requests to settle on.
    for (const url of peer ? [page, peer] : [page]) await requestRate(url, WARM_UP_SECONDS);
    const { samples, medians } = await interleaved(ROUNDS, contenders);
    await profile(worker, contenders.ours, `${folder}/uncached.cpuprofile`);
    const measure = 'Uncached home page';
    if (!peer)
      return [
        { measure, value: `${medians.ours.toFixed(0)}/s, with no --peer to compare`, samples },
      ];
    const ratio = medians.ours / medians.peer;
    const value = `${ratio.toFixed(2)} × the peer (${medians.ours.toFixed(0)}/s, ${medians.peer.toFixed(0)}/s)`;
    return [{ measure, value, target: '3 ×', met: ratio >= 3, samples }];
  } finally {
    await worker.close();
    cms.close();
  }
}

export async function hit({ folder }): Promise<Figure[]> {
  const cms = await replayingCms();
  const settings = { UMBRACO_API_URL: cms.url };
  const real = await bareWorkerd({ settings });
  const response = await fetch(real.url + HOME);
  // As the cache would answer: with the page's own headers, before the gateway adds its own.
  const kept = [...response.headers].filter(([name]) =>
    /^(content-(type|security)|cache-control|etag|server-timing|link)/.test(name),
  );
  const constantCache = `
    import { WorkerEntrypoint } from 'cloudflare:workers';
    const body = new TextEncoder().encode(${JSON.stringify(await response.text())});
    const headers = ${JSON.stringify([...kept, ['cf-cache-status', 'HIT']])};
    export class Pages extends WorkerEntrypoint { fetch() { return new Response(body, { headers }); } }`;
  await real.close();
  const gateway = await bareWorkerd({
    settings,
    main: `${constantCache}; export * from './entry.mjs'; export { default } from './entry.mjs';`,
  });
  const bare = await bareWorkerd({
    alone: true,
    main: `${constantCache}; export default { fetch: (request, env, ctx) => ctx.exports.Pages.fetch(request) };`,
  });
  try {
    const ours = () => requestRate(gateway.url + HOME, SECONDS);
    const { samples, medians } = await interleaved(ROUNDS, {
      ours,
      bare: () => requestRate(bare.url + HOME, SECONDS),
    });
    await profile(gateway, ours, `${folder}/hit.cpuprofile`);
    const ratio = medians.ours / medians.bare;
    const value = `${ratio.toFixed(2)} × a bare Worker (${medians.ours.toFixed(0)}/s, ${medians.bare.toFixed(0)}/s)`;
    return [{ measure: 'Gateway on a hit', value, target: '0.5 ×', met: ratio >= 0.5, samples }];
  } finally {
    await Promise.all([gateway.close(), bare.close()]);
    cms.close();
  }
}

export async function startup(): Promise<Figure[]> {
  const boot = (options) => async () => {
    const worker = await bareWorkerd(options);
    await worker.close();
    return worker.startupMs;
  };
  const { samples, medians } = await interleaved(9, {
    ours: boot({}),
    empty: boot({ alone: true, main: 'export default { fetch() {} };' }),
  });
  const share = (medians.ours - medians.empty) / 1000;
  return [
    {
      measure: 'Start-up, beyond an empty Worker',
      value: `${share.toFixed(3)} × the 1 s limit`,
      target: 'under 0.2 ×',
      met: share < 0.2,
      samples,
    },
  ];
}

async function answering(url) {
  for (let waited = 0; waited < PEER_WAIT_SECONDS; waited++) {
    if (await requestRate(url, 0.01).catch(() => 0)) return;
    await sleep(1000);
  }
  throw new Error(`${url} did not answer 200 on loopback within ${PEER_WAIT_SECONDS} s.`);
}

/** After the timed runs, since profiling slows the Worker. */
async function profile(worker, load, file) {
  const session = await inspector(worker.inspectorUrl);
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await load();
  writeFileSync(file, JSON.stringify((await session.send('Profiler.stop')).profile));
  session.close();
}
