import { setTimeout as sleep } from 'node:timers/promises';
import { demoId } from '#demo/content/ids.ts';
import { median, millisecondsOf, type Figure } from './figures.ts';
import { publishedSite } from './published-site.ts';

const PAGE = '/savoypalacehotel/en/rooms/ocean-suite';
/** Each Worker has a bucket of its own, which these publishes and their repeats do not empty. */
const WORKERS = 3;
const PUBLISHES = 20;
const GIVE_UP_MS = 30_000;

export async function publishLatency(): Promise<Figure[]> {
  const samples = [];
  for (let count = 0; count < WORKERS; count++) samples.push(...(await timePublishes()));
  const p95 = samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * 0.95) - 1];
  return [
    {
      measure: `Webhook to fresh page, ${samples.length} publishes`,
      value: `p95 ${p95.toFixed(0)} ms, median ${median(samples).toFixed(0)} ms`,
      target: 'p95 under 1 s',
      met: p95 < 1000,
      samples,
    },
  ];
}

async function timePublishes() {
  const site = await publishedSite();
  const read = async () => (await site.worker.asGuest(PAGE)).text();
  const samples = [];
  try {
    await site.cron();
    await read();
    for (let count = 0; count < PUBLISHES; count++) {
      const words = `Edit ${count}.`;
      const id = demoId('savoy-palace/ocean-suite');
      const publish = async () => {
        const until = Date.now() + GIVE_UP_MS;
        site.cms.publish({ id, culture: 'en-GB', properties: { summary: words } });
        while (!(await read()).includes(words) && Date.now() < until) await sleep(10);
      };
      samples.push(await millisecondsOf(publish));
      await sleep(300);
    }
    return samples;
  } finally {
    await site.close();
  }
}
