import { inParallel } from '#src/in-parallel.ts';
import type { Notice } from '#src/notices/notice.ts';
import { problems } from '#src/redirects/redirects.problems.ts';
import { locationOf, targetOf } from '#src/redirects/targets.ts';
import type { Site } from '#src/sites/site.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';
import { REDIRECT_AUDIT_PATH, RedirectAuditSchema } from '#workers/ops/check/redirect-audit.ts';

const AT_ONCE = 4;
/** The gateway answers a chain in one hop, and an odd spelling or a loop's entrance in another. */
const MAX_HOPS = 3;

/** Each redirect of a site that is refused, hides a published page or ends in a 404. */
export async function checkRedirects(worker: WorkerClient, site: Site): Promise<Notice[]> {
  const { notices, endings } = await worker.call(
    'GET',
    `${REDIRECT_AUDIT_PATH}/${site.key}`,
    RedirectAuditSchema,
  );
  const missing = new Map<string, string | undefined>();
  await inParallel(new Set(endings.map(({ to }) => to)), AT_ONCE, async (to) => {
    // An editor may paste a production address into any environment's CMS.
    const url = new URL(locationOf(targetOf(new URL(to)), worker.hosting));
    missing.set(to, await missingAtEnd(worker, url));
  });
  const deadEnds = endings.flatMap(({ from, to, at }) => {
    const end = missing.get(to);
    return end ? { ...problems.deadEnd({ from, to: end }), ...at } : [];
  });
  return [...notices, ...deadEnds];
}

/** An outside address is never asked for. */
async function missingAtEnd(worker: WorkerClient, url: URL, hops = 0): Promise<string | undefined> {
  if (!worker.serves(url) || hops > MAX_HOPS) return undefined;
  const { status, headers } = await worker.fetch(url.href, { method: 'HEAD' });
  const location = headers.get('location');
  if (location) return missingAtEnd(worker, new URL(location, url), hops + 1);
  if (status >= 500)
    throw new Error(`${url.href} answered ${status}, so its redirect cannot be checked.`);
  return status === 404 ? url.pathname : undefined;
}
