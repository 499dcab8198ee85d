// The answer of `GET /api/cache/sites`, by which Umbraco knows whose permissions cover a hotel.
import * as v from 'valibot';
import { NO_PROPERTIES } from '#src/cms/client.ts';
import { defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import { freshnessOf } from '../runtime/durable-objects.ts';
import type { Visit } from '../runtime/visit.ts';

interface ListedSite {
  key: string;
  name: string;
  url: string;
  cultures: string[];
  /** Its root's GUID. Null for a root that is named by its segment, and is not published. */
  root: string | null;
}

export function listSites(visit: Visit): Promise<ListedSite[]> {
  const served = SITES.filter(({ hosts }) => hosts[visit.hosting.environment].length > 0);
  return Promise.all(
    served.map(async (site) => ({
      key: site.key,
      name: site.name,
      url: urlOf(site, defaultLocaleOf(site), '', visit.hosting),
      cultures: site.locales.map(({ culture }) => culture),
      root: await rootIdOf(site, visit),
    })),
  );
}

async function rootIdOf(site: Site, { ctx }: Visit): Promise<string | null> {
  if (v.is(v.pipe(v.string(), v.uuid()), site.root)) return site.root;
  const answer = await freshnessOf(ctx).readCopy({
    path: `/content/item/?fields=${NO_PROPERTIES}`,
    startItem: site.root,
    culture: defaultLocaleOf(site).culture,
  });
  return answer.kind === 'found' ? JSON.parse(answer.json).id : null;
}
