// A new version of the Worker starts with an empty cache, and with no copy to show in an outage.
import { messageOf } from '#src/log.ts';
import { listedSites } from '#src/sites/addresses.ts';
import { statusWhen } from '#scripts/remote/cache-status.ts';
import { printedProgress, type Progress } from '#scripts/remote/progress.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { UnreachableError, type WorkerClient } from '#scripts/remote/worker-client.ts';
import { inParallel } from '#src/in-parallel.ts';

/** Each miss makes several CMS requests, and the CMS is serving real guests' misses too. */
const AT_ONCE = 4;
const SETTLED_WITHIN_SECONDS = 90;

export interface WarmUp {
  warmed: number;
  problems: string[];
}

/** Asks for every page of every sitemap. One failure does not stop the rest. */
export async function warmUp(worker: WorkerClient, progress: Progress): Promise<WarmUp> {
  const problems = new Set<string>();
  const pages = new Set<string>();
  for (const site of listedSites(worker.hosting.environment)) {
    try {
      for (const page of (await readSitemap(worker, site)).pages) pages.add(page);
    } catch (error) {
      problems.add(messageOf(error));
    }
  }
  const warm = async (page: string): Promise<void> => {
    const response = await worker.fetch(page);
    await response.arrayBuffer();
    if (response.status !== 200) throw new Error(`${page} answered ${response.status}.`);
    const cache = response.headers.get('cf-cache-status');
    if (!cache) throw new Error('Pages come without Cf-Cache-Status: no cache is in the path.');
    if (cache === 'BYPASS') throw new Error(`${page} was not stored: a CMS read failed.`);
  };
  let [done, warmed] = [0, 0];
  await inParallel(pages, AT_ONCE, async (page) => {
    try {
      await warm(page).catch(() => warm(page));
      warmed += 1;
    } catch (error) {
      problems.add(messageOf(error));
    }
    progress(++done, pages.size);
  });
  return { warmed, problems: [...problems] };
}

/** A version's first comparison with the CMS drops every page, and would undo an earlier warm-up. */
async function settle(worker: WorkerClient): Promise<void> {
  // Asking for the status starts that comparison, if the cron has not.
  const { done } = await statusWhen(
    worker,
    SETTLED_WITHIN_SECONDS,
    ({ pending, comparedAt }) => pending === 0 && comparedAt !== null,
  );
  if (!done) throw new Error('The first comparison with the CMS, or a purge, is still to come.');
}

export async function warmUpAloud(worker: WorkerClient): Promise<void> {
  console.log('Waiting for pending purges…');
  await settle(worker).catch((error: unknown) => {
    if (error instanceof UnreachableError) throw error;
    console.warn(`warning: A purge may undo this warm-up. ${messageOf(error)}`);
  });
  const { warmed, problems } = await warmUp(worker, printedProgress('Warming'));
  console.log(`${warmed} pages are warm.`);
  if (problems.length === 0) return;
  const advice = `Mend that, then run \`savoy-edge warm --url ${worker.url}\`.`;
  throw new Error(['The warm-up is not complete.', ...problems, advice].join('\n'));
}
