// A minute of guests, while editors publish and the CMS fails and recovers.
import { setTimeout as sleep } from 'node:timers/promises';
import { demoContent } from '#demo/content/index.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { SITES } from '#src/sites/sites.ts';
import { seeded } from './chance.ts';
import type { Figure } from './figures.ts';
import { publishedSite } from './published-site.ts';

const GUESTS = 16;
const EDIT_EVERY_MS = 500;
/** Seconds, and the CMS's faults for that long. */
const WEATHER = [
  [12, {}],
  [14, { down: true }],
  [8, {}],
  [8, { rubbish: true }],
  [6, { delayMs: 5500 }],
  [12, {}],
] as const;

export async function storm(): Promise<Figure[]> {
  const site = await publishedSite();
  try {
    await site.cron();
    const pages = [];
    for (const hotel of SITES)
      for (const url of (await readSitemap(site.worker, hotel)).pages) pages.push({ url, hotel });
    for (const { url } of pages) await (await site.worker.asGuest(url)).text();
    const tally = await weather(site, pages);
    const stale = await staleAfterwards(site, pages);
    const { requests, publishes, fallbacks, errors, wrongHotel } = tally;
    return [
      {
        measure: `Storm: ${requests} requests and ${publishes} publishes in a minute of outages`,
        value: `${errors.length} errors, ${wrongHotel.length} of the wrong hotel, ${stale.length} stale afterwards (${fallbacks} served from a kept copy)`,
        target: '0, 0, 0',
        met: errors.length + wrongHotel.length + stale.length === 0 && fallbacks > 0,
        samples: { ...tally, stale },
      },
    ];
  } finally {
    await site.close();
  }
}

async function weather({ cms, worker }, pages) {
  const { pick } = seeded(1);
  const { documents } = demoContent();
  const tally = { requests: 0, publishes: 0, fallbacks: 0, errors: [], wrongHotel: [] };
  let raging = true;

  async function guest() {
    for (; raging; tally.requests++) {
      const { url, hotel } = pick(pages);
      const response = await worker.asGuest(url);
      const html = await response.text();
      const { headers } = response;
      if (headers.get('cf-cache-status') === 'STALE' || headers.has('x-content-source'))
        tally.fallbacks++;
      if (response.status !== 200 || !html.includes('</html>'))
        tally.errors.push(`${response.status} ${url}`);
      else if (!html.includes(`data-theme="${hotel.key}"`) || !html.includes(`href="${url}"`))
        tally.wrongHotel.push(url);
    }
  }

  async function editor() {
    for (; raging; tally.publishes++) {
      const { id, parentId, cultures } = pick(documents);
      const properties = { metaDescription: `Edit ${tally.publishes}` };
      if (parentId && tally.publishes % 10 === 9) cms.sort({ ids: [id] });
      else cms.publish({ id, culture: pick(Object.keys(cultures)), properties });
      await sleep(EDIT_EVERY_MS);
    }
  }

  async function faults() {
    for (const [seconds, set] of WEATHER) {
      cms.faults(set);
      await sleep(seconds * 1000);
    }
    raging = false;
  }

  await Promise.all([faults(), editor(), ...Array.from({ length: GUESTS }, guest)]);
  return tally;
}

async function staleAfterwards({ worker, cron, allLive }, pages) {
  await cron();
  await allLive();
  const stale = [];
  for (const { url, hotel } of pages) {
    const { origin, pathname } = new URL(url);
    const cached = await worker.asGuest(url);
    const fresh = await worker.asGuest(`${origin}/render?site=${hotel.key}&path=${pathname}`);
    if ((await cached.text()) !== (await fresh.text())) stale.push(url);
  }
  return stale;
}
