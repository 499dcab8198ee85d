// A day of the demo's sites on the soak's simulated clock. Vite loads it, for the sake of Astro.
import { demoContent } from '#demo/content/index.ts';
import { addressOf, originOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { servePage } from '#workers/gateway/serve-page.ts';
import { SETTINGS } from '../soak/pages.ts';
import { HOSTING, World } from '../soak/world.ts';
import { seeded } from './chance.ts';

const REQUESTS = 100_000;
const PUBLISHES = 50;
const DAY_MS = 86_400_000;
const GUESTS_AT_ONCE = 10;
/** The rest are text edits. Guests keep asking for a renamed page's old address. */
const RENAMES_IN_TEN = 1;

export async function replayDay() {
  const content = demoContent();
  const world = await World.start({ cms: { content }, ports: { warmers: 3 }, expires: true });
  const { clock, cms, cache } = world;
  const { random, pick, skewed } = seeded(1);
  const ask = async (address: string) => {
    const url = new URL(address);
    const visit = { id: '', url, address: addressOf(url, 'local'), hosting: HOSTING, cache };
    return servePage({ ...visit, settings: SETTINGS, log: () => undefined });
  };

  const sitemaps = SITES.map(async (site) => {
    const response = await ask(`${originOf(site, HOSTING)}${site.prefix}/sitemap.xml`);
    return (await response.text()).match(/(?<=<loc>)[^<]+/g);
  });
  const pages = (await clock.finish(Promise.all(sitemaps))).flat();
  // Home pages are asked for most, then sections, then what lies in them.
  const depth = (url: string) => addressOf(new URL(url), 'local').path.split('/').length;
  const page = skewed(
    pages.map((url) => ({ url, rank: depth(url) + random() })).sort((a, b) => a.rank - b.rank),
  );
  const campaigns = [
    () => '',
    () => '',
    () => `?gclid=${random()}`,
    () => `?fbclid=${random()}`,
    () => `?utm_source=${pick(['news', 'social'])}&utm_campaign=${Math.floor(random() * 500)}`,
  ];

  const editable = content.documents.filter(({ parentId }) => parentId);
  function publish(count: number) {
    const { id, cultures } = pick(editable);
    const culture = pick(Object.keys(cultures));
    const renames = count % 10 < RENAMES_IN_TEN;
    const name = renames ? `${cultures[culture].name} ${count}` : undefined;
    cms.publish({ id, culture, name, properties: { summary: `Edit ${count}` } });
  }

  let publishes = 0;
  let failures = 0;
  for (let sent = 0; sent < REQUESTS; sent += GUESTS_AT_ONCE) {
    if (sent / REQUESTS >= (publishes + 0.5) / PUBLISHES) publish(publishes++);
    const guests = Array.from({ length: GUESTS_AT_ONCE }, () =>
      ask(page().url + pick(campaigns)()),
    );
    await clock.advance((DAY_MS * GUESTS_AT_ONCE) / REQUESTS);
    failures += (await Promise.all(guests)).filter(({ status }) => status >= 400).length;
  }
  const renders = world.renders.length;
  return {
    requests: REQUESTS,
    publishes,
    pages: pages.length,
    renders,
    failures,
    addresses: new Set(world.renders).size,
  };
}
