// Without "Culture and Hostnames" on a root, Umbraco keeps no redirect for a renamed page, except
// in its default language.
import * as v from 'valibot';
import { urlOf, type Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import type { ManagementApi } from './management.ts';

const DomainsSchema = v.object({ domains: v.array(v.object({ isoCode: v.string() })) });

/** Gives each root that has no hostname its site's addresses. */
export async function assignHostnames(api: ManagementApi, hosting: Hosting): Promise<void> {
  for (const site of SITES) {
    if ((await culturesWithHostname(api, site))?.length !== 0) continue;
    const domains = site.locales.map((locale) => ({
      domainName: urlOf(site, locale, '', hosting),
      isoCode: locale.culture,
    }));
    await api.write({ method: 'PUT', path: `/document/${site.root}/domains`, body: { domains } });
  }
}

export async function hostnameAdvice(api: ManagementApi): Promise<string[]> {
  const lacking: string[] = [];
  for (const site of SITES) {
    const cultures = await culturesWithHostname(api, site);
    if (cultures && site.locales.some(({ culture }) => !cultures.includes(culture.toLowerCase()))) {
      lacking.push(site.name);
    }
  }
  if (lacking.length === 0) return [];
  return [
    `Give each language a hostname under "Culture and Hostnames" on: ${lacking.join(', ')}. ` +
      'Until then a renamed page may leave no redirect.',
  ];
}

/** Nothing for a root that does not exist yet, or that is named by its segment. */
async function culturesWithHostname(api: ManagementApi, site: Site): Promise<string[] | undefined> {
  const path = `/document/${site.root}`;
  if (!v.is(v.pipe(v.string(), v.uuid()), site.root)) return undefined;
  if (!(await api.find(path, v.object({})))) return undefined;
  const { domains } = await api.get(`${path}/domains`, DomainsSchema);
  return domains.map(({ isoCode }) => isoCode.toLowerCase());
}
