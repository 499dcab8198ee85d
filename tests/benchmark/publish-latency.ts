import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { demoId } from '#demo/content/ids.ts';
import { median, millisecondsOf, percentile, type Figure } from './figures.ts';
import { publishedSite } from './published-site.ts';

const ROOM = '/savoypalacehotel/en/rooms/ocean-suite';
/** Each Worker has a bucket of its own, which these publishes and their repeats do not empty. */
const WORKERS = 3;
const PUBLISHES = 20;
const GIVE_UP_MS = 30_000;

export async function publishLatency(): Promise<Figure[]> {
  const samples = [];
  for (let count = 0; count < WORKERS; count++) {
    const site = await publishedSite();
    try {
      await site.cron();
      samples.push(...(await timePublishes(site.cms, site.worker)));
    } finally {
      await site.close();
    }
  }
  return [latencyFigure('Webhook to fresh page', samples)];
}

/** Each runs from the editor's command until a guest gets the new words. */
export async function timePublishes(editor, worker) {
  const read = async () => (await worker.asGuest(ROOM)).text();
  const id = demoId('savoy-palace/ocean-suite');
  const samples = [];
  await read();
  for (let count = 0; count < PUBLISHES; count++) {
    const words = `Edit ${randomUUID()}.`;
    const publish = async () => {
      const until = Date.now() + GIVE_UP_MS;
      await editor.publish({ id, culture: 'en-GB', properties: { summary: words } });
      while (!(await read()).includes(words) && Date.now() < until) await sleep(10);
    };
    samples.push(await millisecondsOf(publish));
    await sleep(300);
  }
  return samples;
}

export function latencyFigure(measure: string, samples: number[]): Figure {
  const p95 = percentile(samples, 95);
  return {
    measure: `${measure}, ${samples.length} publishes`,
    value: `p95 ${p95.toFixed(0)} ms, median ${median(samples).toFixed(0)} ms`,
    target: 'p95 under 1 s',
    met: p95 < 1000,
    samples,
  };
}
