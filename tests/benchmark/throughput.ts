import { writeFileSync } from 'node:fs';
import { bareWorkerd, inspector } from './bare-workerd.ts';
import { interleaved, spread, type Figure } from './figures.ts';
import { requestRate } from './load.ts';
import { answering, nextPeer } from './next-peer.ts';
import { replayingCms } from './replaying-cms.ts';

export const HOME = '/savoypalacehotel/en';
const ROUNDS = 5;
const SECONDS = 3;
const WARM_UP_SECONDS = 15;
/** Fixed, so that `--peer` can be pointed at the page and the CMS. */
const PORT = 4400;
const PEER_WAIT_SECONDS = 600;

const read = async (url) => (await fetch(url)).text();

export async function uncached({ peer: ownPeer, folder }): Promise<Figure[]> {
  const cms = await replayingCms({ port: ownPeer ? PORT + 1 : 0 });
  const worker = await bareWorkerd({
    port: ownPeer ? PORT : 0,
    settings: { UMBRACO_API_URL: cms.url },
  });
  let next;
  try {
    const page = worker.url + HOME;
    const reads = (await cms.record(() => read(page)))
      .flat()
      .map(({ url, headers }) => ({ url, headers }));
    if (ownPeer) {
      writeFileSync(`${folder}/reads.json`, JSON.stringify(reads));
      console.error(
        `Start the peer at ${ownPeer}, serving ${page} with the reads in ${folder}/reads.json.`,
      );
      await answering(ownPeer, PEER_WAIT_SECONDS);
    } else next = await nextPeer(await read(page), reads);
    const peer = ownPeer ?? next.url;
    // A render is much code, which the compilers need thousands of requests to settle on.
    for (const url of [page, peer]) await requestRate(url, WARM_UP_SECONDS);
    const ours = () => requestRate(page, SECONDS);
    const { samples, medians } = await interleaved(ROUNDS, {
      ours,
      peer: () => requestRate(peer, SECONDS),
    });
    await profile(worker, ours, `${folder}/uncached.cpuprofile`);
    const ratio = medians.ours / medians.peer;
    const value = `${ratio.toFixed(2)} × the peer: ${spread(samples.ours)} against ${spread(samples.peer)} a second`;
    return [{ measure: 'Uncached home page', value, target: '2.2 ×', met: ratio >= 2.2, samples }];
  } finally {
    await Promise.all([worker.close(), next?.close()]);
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
