// What the home page costs a guest's phone, beside the same markup from Next.js.
import { median, spread, type Figure } from './figures.ts';
import { nextPeer } from './next-peer.ts';
import { settled, SITE, withPhone } from './phone.ts';
import { PEER_PATH } from './production-edge.ts';

const ROUNDS = 15;
const MEASURES = {
  loadedMs: ['Main thread, until the load event', 'ms'],
  settledMs: ['Main thread, until React has started and all is quiet', 'ms'],
  loadedKb: ['Bytes but for pictures, until the load event', 'KB'],
  settledKb: ['Bytes but for pictures, until all is quiet', 'KB'],
};

export function pageLoad(): Promise<Figure[]> {
  return withPhone(async ({ edge, inNewTab }) => {
    const next = await nextPeer(await (await edge.fetch(SITE)).text());
    edge.options.peer = next.url;
    const urls = { ours: SITE, peer: new URL(PEER_PATH, SITE).href };
    const runs = { ours: [], peer: [] };
    // The first round only fills the edge.
    for (let round = -1; round < ROUNDS; round++) {
      for (const [name, url] of Object.entries(urls)) {
        const costs = await inNewTab((page, session) => costsOf(url, page, session));
        if (round >= 0) runs[name].push(costs);
      }
    }
    await next.close();
    return Object.entries(MEASURES).map(([key, [measure, unit]]) => {
      const [ours, peer] = [runs.ours, runs.peer].map((all) => all.map((run) => run[key]));
      const ratio = median(ours) / median(peer);
      const value = `${ratio.toFixed(2)} × the peer: ${spread(ours)} against ${spread(peer)} ${unit}`;
      return { measure, value, target: 'under 1 ×', met: ratio < 1, samples: { ours, peer } };
    });
  });
}

async function costsOf(url, page, session) {
  // The thread's own CPU time, which other processes disturb less than the clock's.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  await page.goto(url);
  const loadedMs = await busyMs();
  await settled(page);
  const settledMs = await busyMs();
  const kilobytes = await page.evaluate(() => {
    const [html] = performance.getEntriesByType('navigation');
    const files = [html, ...performance.getEntriesByType('resource')].filter(
      ({ name }) => !name.includes('/media/'),
    );
    const sum = (some) =>
      some.reduce((all, { encodedBodySize }) => all + encodedBodySize, 0) / 1000;
    const early = files.filter(({ startTime }) => startTime < html.loadEventStart);
    return { loadedKb: sum(early), settledKb: sum(files) };
  });
  return { loadedMs, settledMs, ...kilobytes };
}
