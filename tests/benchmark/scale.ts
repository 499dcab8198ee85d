// The demo's content beside ten times as much, in two Workers that take turns.
import { demoContent, demoId } from '#demo/content/index.ts';
import type { DemoContent } from '#demo/content/model.ts';
import { inspector } from './bare-workerd.ts';
import { interleaved, millisecondsOf, type Figure } from './figures.ts';
import { publishedSite } from './published-site.ts';

export const TIMES = 10;
const RENDERS = 4;
/** For the noise between two Workers that do the same work. */
const SAME = 1.25;
/** developers.cloudflare.com/workers/platform/limits, on the Paid plan. */
export const LIMITS = { megabytes: 128, subrequests: 10_000 };
export const HOTEL = '/savoypalacehotel';

/** A section's copies go beneath it, and any other page's beside it. Home pages stay single. */
export function multiplied({ documents, media, files }: DemoContent): DemoContent {
  const roots = new Set(documents.filter(({ parentId }) => !parentId).map(({ id }) => id));
  const copies = (list, copy) =>
    Array.from({ length: TIMES - 1 }, (_, at) =>
      list.map((each) => ({ ...copy(each, at + 2), id: demoId(`${each.id}/${at}`) })),
    ).flat();
  const pages = documents.filter((each) => each.parentId && each.contentType !== 'homePage');
  const morePages = copies(pages, ({ id, parentId, contentType, cultures }, number) => ({
    ...(roots.has(parentId)
      ? { parentId: id, contentType: 'contentPage' }
      : { parentId, contentType }),
    cultures: Object.fromEntries(
      Object.entries(cultures).map(([culture, { name, properties }]) => [
        culture,
        { name: `${name} ${number}`, properties },
      ]),
    ),
  }));
  return {
    documents: [...documents, ...morePages],
    media: [...media, ...copies(media, (file) => file)],
    files,
  };
}

const renders =
  (path) =>
  async ({ worker }) => {
    for (let count = 0; count < RENDERS; count++) {
      const response = await worker.asGuest(`/render?site=savoy-palace&path=${HOTEL}${path}`);
      if (response.status !== 200) throw new Error(`${path} answered ${response.status}.`);
      await response.arrayBuffer();
    }
  };

let renames = 0;
async function renamed({ cms, cron }) {
  cms.publish({ id: demoId('savoy-palace/spa'), culture: 'en-GB', name: `Spa ${renames++}` });
  await cron();
}

/** `most` is what it may grow by, and `calls` how many invocations it is. */
const RENDERING = { most: TIMES, calls: RENDERS, rounds: 15 };
const SWEEPING = { most: TIMES, calls: 1, rounds: 5 };
const WORK = [
  ['a room’s render', renders('/en/rooms/ocean-suite'), { ...RENDERING, most: SAME, rounds: 75 }],
  ['the rooms list', renders('/en/rooms'), RENDERING],
  ['the sitemap', renders('/sitemap.xml'), RENDERING],
  ['a quiet sweep', ({ cron }) => cron(), SWEEPING],
  ['a sweep that finds a rename', renamed, SWEEPING],
] as const;

export async function scale(): Promise<Figure[]> {
  const sites = {
    demo: await publishedSite({ webhook: undefined }),
    large: await publishedSite({ webhook: undefined, content: multiplied(demoContent()) }),
  };
  const heap = await watchHeap(sites.large.inspectorUrl);
  const requests = {};
  const timed = (name, work) => async () => {
    const before = sites[name].cms.stats().requests;
    const ms = await millisecondsOf(() => work(sites[name]));
    requests[name] = sites[name].cms.stats().requests - before;
    return ms;
  };
  const figure = (what, { medians, samples }, most, calls): Figure => {
    const ratio = medians.large / medians.demo;
    const [few, many] = [requests.demo / calls, requests.large / calls];
    return {
      measure: `${TIMES} × the content: ${what}`,
      value: `${ratio.toFixed(2)} × the time; ${few} → ${many} CMS requests`,
      target: `${most} ×`,
      met: ratio <= most && many <= few * most && many <= LIMITS.subrequests,
      samples,
    };
  };

  try {
    const first = ({ cron, allLive }) => cron().then(allLive);
    const once = { demo: await timed('demo', first)(), large: await timed('large', first)() };
    const figures = [
      figure('first sweep and search indexing', { medians: once, samples: once }, TIMES, 1),
    ];
    for (const [what, work, { most, calls, rounds }] of WORK) {
      const contenders = { demo: timed('demo', work), large: timed('large', work) };
      figures.push(figure(what, await interleaved(rounds, contenders), most, calls));
    }
    const [few, many] = await Promise.all([sites.demo.allLive(), sites.large.allLive()]);
    const megabytes = await heap.peak();
    return [
      ...figures,
      {
        measure: `${TIMES} × the content (${few.items} → ${many.items} items, ${few.files} → ${many.files} files): peak heap`,
        value: `${(megabytes / LIMITS.megabytes).toFixed(2)} × the 128 MB limit`,
        target: 'under 1 ×',
        met: megabytes < LIMITS.megabytes,
      },
    ];
  } finally {
    await Promise.all([sites.demo.close(), sites.large.close()]);
  }
}

/** Of the one isolate that here holds the Worker and all its objects, garbage included. */
export async function watchHeap(url: string) {
  const session = await inspector(url);
  const readings = [];
  const timer = setInterval(() => readings.push(session.send('Runtime.getHeapUsage')), 100).unref();
  return {
    async peak() {
      clearInterval(timer);
      const sizes = (await Promise.all(readings)).map(({ usedSize }) => usedSize);
      session.close();
      return Math.max(...sizes) / 2 ** 20;
    },
  };
}
