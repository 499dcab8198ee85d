import { listedSites, originOf, type Hosting } from '#src/sites/addresses.ts';
import { SEARCH_PATH } from '#src/load/search.ts';

/** A rule matches every path that begins with it, so `/ops` alone would hide a page `/opsy`. */
const NOT_PAGES = ['/api/', '/ops$', '/ops/', '/gate$', '/gate/'];

export function robotsTxt(hostname: string, hosting: Hosting): string {
  const host = hostname.replace(/\.$/, '');
  const sites = listedSites(hosting.environment).filter(({ hosts }) =>
    hosts[hosting.environment].includes(host),
  );
  const hidden = hosting.environment === 'production' ? [...NOT_PAGES, `/*${SEARCH_PATH}?`] : ['/'];
  return [
    'User-agent: *',
    ...hidden.map((path) => `Disallow: ${path}`),
    '',
    ...sites.map((site) => `Sitemap: ${originOf(site, hosting)}${site.prefix}/sitemap.xml`),
    '',
  ].join('\n');
}
