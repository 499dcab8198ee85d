import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { startStack } from '#scripts/stack.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import type { Figure } from './figures.ts';
import { replayingCms } from './replaying-cms.ts';
import { HOME } from './throughput.ts';

const CASES = [
  ['home page miss', HOME, 1],
  ['room miss', `${HOME}/rooms/ocean-suite`, 1],
  ['list miss', `${HOME}/rooms`, 2],
  ['hit', HOME, 0],
];

export async function traffic(): Promise<Figure[]> {
  const cms = await replayingCms();
  const stack = await startStack({ settings: { UMBRACO_API_URL: cms.url } });
  const figures = [];
  for (const [name, path, allowed] of CASES) {
    const rounds = await cms.record(async () => (await stack.fetch(path)).text());
    const value = `${rounds.flat().length} reads, rounds: ${rounds.length}`;
    figures.push({
      measure: `CMS traffic, ${name}`,
      value,
      target: `rounds: ${allowed}`,
      met: rounds.length <= allowed,
      samples: rounds,
    });
  }
  figures.push(await wholeHotel(stack, cms));
  await stack.close();
  cms.close();
  return figures;
}

/** From an empty cache, a page at a time. */
async function wholeHotel(stack, cms): Promise<Figure> {
  const site = siteByKey('savoy-palace');
  const { pages } = await readSitemap(new WorkerClient(stack.url, {}), site);
  await stack.restart();
  const crawl = async () => {
    for (const url of pages) await stack.fetch(url);
  };
  const each = (await cms.record(crawl, { holdMs: 0 })).flat().length / pages.length;
  return {
    measure: `CMS reads for each of a hotel’s ${pages.length} pages`,
    value: each.toFixed(1),
    target: '2 or fewer',
    met: each <= 2,
  };
}
