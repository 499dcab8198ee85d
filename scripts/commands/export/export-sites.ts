import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { originOf, urlOf } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { REDIRECT_LIST_PATH, RedirectListSchema } from '#workers/ops/export/redirect-list.ts';
import { locationOf } from '#src/redirects/targets.ts';
import { isWildcard } from '#src/redirects/wildcards.ts';
import { readRedirects, REDIRECTS_FILE } from '../redirects/read-redirects.ts';
import type { Progress } from '#scripts/remote/progress.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';
import { Crawl } from './crawl.ts';
import { Layout } from './layout.ts';
import { describeExport } from './summary.ts';
import { wildcardLines } from './wildcard-lines.ts';

export interface ExportOptions {
  folder: string;
  sites: readonly Site[];
  widths: readonly number[];
  progress: Progress;
}

/** The summary is also the export's README.txt. */
export async function exportSites(
  worker: WorkerClient,
  { folder, sites, widths, progress }: ExportOptions,
): Promise<{ summary: string; whole: boolean }> {
  const layout = new Layout(sites, worker.hosting, widths);
  const crawl = new Crawl(worker, layout, resolve(folder));
  const old = await oldAddresses(worker, layout);
  const onPaths = old.filter(({ search }) => !search);
  const wildcards = onPaths.filter(({ pathname }) => isWildcard(pathname));
  for (const url of onPaths) if (!isWildcard(url.pathname)) crawl.add(url);
  const lastLines = await wildcardLines(wildcards, worker, layout, crawl);
  for (const site of sites) {
    const origin = originOf(site, worker.hosting);
    const { files, pages } = await readSitemap(worker, site);
    const homes = site.locales.map((locale) => urlOf(site, locale, '', worker.hosting));
    for (const url of [origin + site.prefix, ...homes, ...pages, ...files.map((file) => file.url)])
      crawl.add(new URL(url));
  }
  for (const site of sites) await saveNotFoundPages(worker, layout, crawl, site);
  await crawl.run(progress);

  await saveRootFiles(worker, layout, crawl, lastLines);
  const onQueries = old.filter(({ search }) => search).length;
  const summary = describeExport(worker.url, layout, crawl, {
    onQueries,
    wildcards: lastLines.length,
  });
  crawl.save('/README.txt', `${summary}\n`);
  return { summary, whole: crawl.failures.length === 0 };
}

/** Those of redirects.csv and of the editors. The Worker is then asked where each leads. */
async function oldAddresses(worker: WorkerClient, layout: Layout): Promise<URL[]> {
  const urls = readRedirects(REDIRECTS_FILE).rules.map(
    ({ from, pairs }) => new URL(`${locationOf(from, worker.hosting)}?${pairs.join('&')}`),
  );
  for (const site of layout.sites) {
    const list = await worker.call('GET', `${REDIRECT_LIST_PATH}/${site.key}`, RedirectListSchema);
    urls.push(...list.paths.map((path) => new URL(originOf(site, worker.hosting) + path)));
  }
  return urls.filter((url) => layout.targetOf(url));
}

/** Some servers look for the nearest 404.html, and the others for the one at the root. */
async function saveNotFoundPages(
  worker: WorkerClient,
  layout: Layout,
  crawl: Crawl,
  site: Site,
): Promise<void> {
  for (const locale of site.locales) {
    const url = urlOf(site, locale, `/${randomUUID()}`, worker.hosting);
    const response = await worker.fetch(url);
    const html = await response.text();
    if (response.status !== 404) throw new Error(`${url} answered ${response.status}, not 404.`);
    const folders = [`${layout.baseOf(site)}/${locale.code}`];
    if (locale.code === site.defaultLocale)
      folders.push(layout.baseOf(site), ...(site === layout.sites[0] ? [''] : []));
    for (const folder of folders) crawl.savePage(`${folder}/404.html`, html, url);
  }
}

async function saveRootFiles(
  worker: WorkerClient,
  layout: Layout,
  crawl: Crawl,
  lastLines: string[],
): Promise<void> {
  const [first] = layout.sites;
  if (!first) return;
  const robots = await worker.fetch(`${originOf(first, worker.hosting)}/robots.txt`);
  crawl.save('/robots.txt', await robots.text());
  // Hosts that read this file answer with a real status. The pages cover the rest.
  const lines = crawl.redirects.flatMap(({ from, to, status }) =>
    [...new Set([from.replace(/(.)\/$/, '$1'), from])].map((path) => `${path} ${to} ${status}\n`),
  );
  crawl.save('/_redirects', [...lines.sort(), ...lastLines].join(''));
}
