import { DomUtils, parseDocument } from 'htmlparser2';
import { originOf } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import type { WorkerClient } from './worker-client.ts';

export interface Sitemap {
  /** One file, or an index and its parts. */
  files: { url: string; xml: string }[];
  pages: string[];
}

export async function readSitemap(worker: WorkerClient, site: Site): Promise<Sitemap> {
  const sitemap: Sitemap = { files: [], pages: [] };
  const urls = new Set([`${originOf(site, worker.hosting)}${site.prefix}/sitemap.xml`]);
  for (const url of urls) {
    const response = await worker.fetch(url);
    const xml = await response.text();
    if (response.headers.get('location')?.includes('/gate/login'))
      throw new Error(`The gate is shut, and ${worker.tokenProblem()}`);
    if (response.status !== 200)
      throw new Error(`${url} answered ${response.status}. \`savoy-edge doctor\` will say why.`);
    sitemap.files.push({ url, xml });
    const document = parseDocument(xml, { xmlMode: true });
    const isIndex = DomUtils.getElementsByTagName('sitemapindex', document).length > 0;
    for (const element of DomUtils.getElementsByTagName('loc', document)) {
      const location = DomUtils.textContent(element);
      if (isIndex) urls.add(location);
      else sitemap.pages.push(location);
    }
  }
  return sitemap;
}
