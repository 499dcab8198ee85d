// At ten times the demo's content: a render from the content copy beside one from the CMS.
import { globSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { demoContent } from '#demo/content/index.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { SITES } from '#src/sites/sites.ts';
import { interleaved, type Figure } from './figures.ts';
import { publishedSite } from './published-site.ts';
import { HOTEL, LIMITS, multiplied, TIMES, watchHeap } from './scale.ts';

const RENDERS = 10;
const ROUNDS = 15;
/** Leaves a quarter of a Worker's memory for what is not on the heap. */
const HEAP_MEGABYTES = 96;
const PAGES = [
  ['the home page', '/en'],
  ['a room', '/en/rooms/ocean-suite'],
  ['the rooms list', '/en/rooms'],
  ['the sitemap', '/sitemap.xml'],
];

/** Of all of a process's threads, in milliseconds. Linux only. */
const cpuOf = (pid: number) =>
  globSync(`/proc/${pid}/task/*/schedstat`).reduce(
    (sum, file) => sum + parseInt(readFileSync(file, 'utf8')) / 1e6,
    0,
  );

export async function contentCopy(): Promise<Figure[]> {
  const content = multiplied(demoContent());
  const site = await publishedSite({ webhook: undefined, content }, HEAP_MEGABYTES);
  const { cms, worker, pid } = site;
  if (cpuOf(pid) === 0) {
    await site.close();
    return [{ measure: 'A render from the content copy', value: 'not measured: it needs Linux' }];
  }
  const heap = await watchHeap(site.inspectorUrl);
  // The time is the Worker's and its objects'. The CMS's own is left out, which favours the CMS.
  const renders = (paths: Iterator<string>, source: string | null) => async () => {
    cms.faults({ down: source === 'copy' });
    const before = cpuOf(pid);
    for (let count = 0; count < RENDERS; count++) {
      const path = paths.next().value;
      const response = await worker.asGuest(`/render?site=savoy-palace&path=${path}`);
      await response.arrayBuffer();
      if (response.status !== 200 || response.headers.get('x-content-source') !== source)
        throw new Error(`${path} answered ${response.status}, or from the wrong source.`);
    }
    // A render's report follows its response.
    await sleep(30);
    return cpuOf(pid) - before;
  };
  try {
    await site.cron();
    const { copy } = await site.allLive();
    const { requests } = cms.stats();
    const hotel = SITES.find(({ prefix }) => prefix === HOTEL)!;
    const { pages } = await readSitemap(worker, hotel);
    const figures: Figure[] = [];
    // The copy keeps its latest answers, which helps a page that is asked for again.
    for (const [what, paths] of [
      ['pages that are each made once', pages.map((url) => new URL(url).pathname)],
      ...PAGES.map(([what, path]) => [what, Array((ROUNDS + 1) * RENDERS).fill(HOTEL + path)]),
    ]) {
      const contenders = {
        cms: renders(paths.values(), null),
        copy: renders(paths.values(), 'copy'),
      };
      const { medians, samples } = await interleaved(ROUNDS, contenders);
      const ratio = medians.copy / medians.cms;
      figures.push({
        measure: `${TIMES} × the content: ${what} from the copy, with the CMS down`,
        value: `${ratio.toFixed(2)} × the CPU time of one from the CMS`,
        target: '1 ×',
        met: ratio <= 1,
        samples,
      });
    }
    const megabytes = await heap.peak();
    return [
      ...figures,
      {
        measure: `${TIMES} × the content: CMS requests to fill the copy`,
        value: `${(requests / LIMITS.subrequests).toFixed(2)} × the limit on subrequests`,
        target: 'under 1 ×',
        met: requests < LIMITS.subrequests,
      },
      {
        measure: `${TIMES} × the content: peak heap while the copy (${copy.held} of ${copy.published} items) is filled and read, with V8 held to ${HEAP_MEGABYTES} MB`,
        value: `${(megabytes / LIMITS.megabytes).toFixed(2)} × the 128 MB limit`,
        target: 'under 1 ×',
        met: megabytes < LIMITS.megabytes && copy.held === copy.published,
      },
    ];
  } finally {
    await site.close();
  }
}
