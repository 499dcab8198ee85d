// Against a real Umbraco with our package: what a miss takes, and what a publish takes.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { demoContent } from '#demo/content/index.ts';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { statusWhen } from '#scripts/remote/cache-status.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { startStack } from '#scripts/stack.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { blankPicture, fill } from '#umbraco/fill.ts';
import { buildUmbraco, startUmbraco } from '#umbraco/host.ts';
import '#umbraco/offline.ts';
import { pushQuietly } from '#umbraco/push-quietly.ts';
import { umbracoEditor } from '../contract/umbraco-editor.ts';
import { bareWorkerd } from './bare-workerd.ts';
import { interleaved, millisecondsOf, spread, type Figure } from './figures.ts';
import { latencyFigure, timePublishes } from './publish-latency.ts';
import { replayingCms } from './replaying-cms.ts';
import { HOME } from './throughput.ts';

const DATA = join(PROJECT_ROOT, '.cache/benchmark-umbraco');
const WORKERS = 3;
const WARM_UP_MISSES = 300;
const MISSES = 50;
const INDEX_WAIT_SECONDS = 300;
/** The test host shortens these. */
const DEFAULT_TIMERS = {
  Umbraco__CMS__Webhook__Period: '00:00:10',
  Umbraco__CMS__DistributedJobs__Period: '00:00:05',
  Umbraco__CMS__DistributedJobs__Delay: '00:01:00',
};

export async function umbraco(): Promise<Figure[]> {
  if (spawnSync('dotnet', ['--version']).error)
    return [{ measure: 'Real Umbraco', value: 'Not measured: it needs the .NET 10 SDK' }];
  buildUmbraco();
  const port = await claimPort(0);
  const site = `http://localhost:${port}`;
  const cms = await startUmbraco({ data: DATA, port: 0, site, configuration: DEFAULT_TIMERS });
  try {
    await fill(cms, DATA, { draw: blankPicture });
    await indexed(cms);
    return [await miss(cms), await publishes(cms, port)];
  } finally {
    await cms.close();
  }
}

/** With its default timers, Umbraco indexes nothing in its first minute. */
async function indexed({ url, apiKey }) {
  const wanted = demoContent().documents.filter(({ cultures }) => cultures['en-GB']).length;
  const headers = { 'Api-Key': apiKey, 'Accept-Language': 'en-GB' };
  for (let seconds = 0; seconds < INDEX_WAIT_SECONDS; seconds++) {
    const response = await fetch(`${url}/umbraco/delivery/api/v2/content?take=1`, { headers });
    if ((await response.json()).total >= wanted) return;
    await sleep(1000);
  }
  throw new Error(`Umbraco did not list the demo's ${wanted} items in ${INDEX_WAIT_SECONDS} s.`);
}

async function miss({ url, apiKey }): Promise<Figure> {
  const reads = await readsOfHome();
  const worker = await bareWorkerd({ settings: { UMBRACO_API_URL: url, UMBRACO_API_KEY: apiKey } });
  const get = async (address, headers = {}) => {
    const response = await fetch(address, { headers });
    await response.arrayBuffer();
    if (response.status !== 200 || response.headers.has('x-content-source'))
      throw new Error(`${address} answered ${response.status}, or not from the CMS.`);
  };
  const render = () => get(worker.url + HOME);
  const read = ({ path, headers }) => get(url + path, { ...headers, 'Api-Key': apiKey });
  try {
    for (let count = 0; count < WARM_UP_MISSES; count++) await render();
    const { samples, medians } = await interleaved(MISSES, {
      miss: () => millisecondsOf(render),
      reads: () => millisecondsOf(() => Promise.all(reads.map(read))),
    });
    const value = `${(medians.miss / medians.reads).toFixed(2)} × its reads alone: ${spread(samples.miss)} against ${spread(samples.reads)} ms`;
    return { measure: 'A miss of the home page, against real Umbraco', value, samples };
  } finally {
    await worker.close();
  }
}

async function readsOfHome() {
  const demo = await replayingCms();
  const worker = await bareWorkerd({ settings: { UMBRACO_API_URL: demo.url } });
  const rounds = await demo.record(async () => (await fetch(worker.url + HOME)).text());
  await worker.close();
  demo.close();
  return rounds.flat().map(({ url, headers }) => ({ path: url.slice(demo.url.length), headers }));
}

async function publishes(cms, port): Promise<Figure> {
  const api = new ManagementApi(cms);
  await pushQuietly(api, `http://127.0.0.1:${port}`);
  const editor = await umbracoEditor(api);
  const samples = [];
  for (let count = 0; count < WORKERS; count++) {
    const stack = await startStack({ port, settings: cms.settings });
    try {
      const worker = new WorkerClient(stack.url, { token: stack.settings.OPS_TOKEN });
      await stack.cron();
      await statusWhen(worker, 180, ({ comparedAt, pending }) => comparedAt && !pending);
      samples.push(...(await timePublishes(editor, worker)));
    } finally {
      await stack.close();
    }
  }
  return latencyFigure('Save and publish in real Umbraco, to the fresh page', samples);
}
