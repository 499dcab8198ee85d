// One request for each page, so that no hotel is too large for a Worker's limits.
import { inParallel } from '#src/in-parallel.ts';
import { errorsFirst, type Notice } from '#src/notices/notice.ts';
import { defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import type { Progress } from '#scripts/remote/progress.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';
import { distinctNotices } from '#workers/ops/notices/distinct-notices.ts';
import { NOTICES_PATH, PageListSchema, PageReportSchema } from '#workers/ops/notices/report.ts';
import type { ListedPage, PageReport } from '#workers/ops/notices/report.ts';
import { checkRedirects } from '../redirects/check-redirects.ts';
import { problems } from './check.problems.ts';
import { LinkChecker } from './links.ts';

/** Each makes several CMS requests, and the CMS is serving guests too. */
const AT_ONCE = 4;

export type FoundNotice = Notice & { site: string; name?: string; where?: string };

export interface Findings {
  /** One for each page and language. */
  pages: number;
  errors: number;
  warnings: number;
  notices: FoundNotice[];
}

export async function checkSites(
  worker: WorkerClient,
  sites: readonly Site[],
  progressOf: (what: string) => Progress,
): Promise<Findings> {
  const listed: (ListedPage & { site: Site })[] = [];
  const others: FoundNotice[] = [];
  for (const site of sites) {
    const path = `${NOTICES_PATH}/pages?site=${site.key}`;
    const { pages } = await worker.call('GET', path, PageListSchema);
    listed.push(...pages.map((page) => ({ ...page, site })));
    others.push(...missingLanguages(site, pages, worker));
    // A page's own report has the other problems of redirects.
    for (const notice of await checkRedirects(worker, site))
      if (notice.code === 'redirect.deadEnd') others.push({ ...notice, site: site.key });
  }

  const inspected = await each(listed, progressOf('Checking page'), (page) =>
    reportOf(page, worker),
  );
  const reports = inspected.filter((report) => report !== undefined);
  const links = new LinkChecker(worker, reports);
  const pages = await each(reports, progressOf('Checking the links of page'), async (report) => {
    const { id, site, name, url: page, language } = report;
    const notices: Omit<FoundNotice, 'site'>[] = [...report.notices];
    for (const { href, item = id, ...source } of report.links) {
      const problem = await links.problemOf(href, report);
      if (problem) notices.push({ ...problem, ...source, item, page, language });
    }
    return { id, notices: notices.map((notice) => ({ ...notice, site, name })) };
  });

  const notices = errorsFirst<FoundNotice>([...distinctNotices(pages), ...others]);
  const errors = notices.filter(({ severity }) => severity === 'error').length;
  return { pages: reports.length, errors, warnings: notices.length - errors, notices };
}

/** Nothing for a page that was unpublished since it was listed. */
async function reportOf(
  { id, language, site }: ListedPage & { site: Site },
  worker: WorkerClient,
): Promise<PageReport | undefined> {
  const path = `${NOTICES_PATH}/pages/${id}?site=${site.key}&culture=${language}`;
  const ask = (): Promise<PageReport> => worker.call('GET', path, PageReportSchema);
  return ask().catch(async () => {
    const { status } = await worker.fetch(path, { method: 'HEAD' });
    return status === 404 ? undefined : ask();
  });
}

/** Where a whole language is missing, only the root is named. */
function missingLanguages(site: Site, pages: ListedPage[], worker: WorkerClient): FoundNotice[] {
  const [root] = pages;
  if (!root) {
    const locale = defaultLocaleOf(site);
    const page = urlOf(site, locale, '', worker.hosting);
    return [
      {
        ...problems.unpublishedHotel({ name: site.name }),
        site: site.key,
        page,
        language: locale.culture,
      },
    ];
  }
  return site.locales.flatMap(({ culture }) => {
    const named = new Set(pages.flatMap(({ id, language }) => (language === culture ? id : [])));
    return (named.size > 0 ? pages : [root]).flatMap(({ id, name, url, language, oneLanguage }) => {
      if (oneLanguage || named.has(id)) return [];
      named.add(id);
      const at = { site: site.key, name, item: id, page: url, language };
      return { ...problems.untranslated({ culture }), ...at };
    });
  });
}

/** The results keep the jobs' order. */
async function each<Job, Result>(
  jobs: Job[],
  progress: Progress,
  work: (job: Job) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let done = 0;
  await inParallel([...jobs.entries()], AT_ONCE, async ([index, job]) => {
    results[index] = await work(job);
    progress(++done, jobs.length);
  });
  return results;
}
