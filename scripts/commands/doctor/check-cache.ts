import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import * as v from 'valibot';
import { defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import { findingsOf, type Finding } from '#workers/ops/doctor/report.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';

/** Time for a purge token or two, and still within the minute for which a 404 is stored. */
const PURGED_WITHIN_MS = 40_000;
/** After a purge Cloudflare's tiers may say either. */
const RENDERED = ['MISS', 'EXPIRED'];

const { ok, fail } = findingsOf('cache');
const CONFIGURE = 'Check that [exports.Pages] in wrangler.toml has its cache enabled, and deploy.';

/** On a page that does not exist: its 404 is stored like any page, and no guest's page is dropped. */
export async function checkCache(worker: WorkerClient): Promise<Finding> {
  const { site } = worker;
  const url = urlOf(site, defaultLocaleOf(site), `/doctor-${randomUUID()}`, worker.hosting);
  const look = async (): Promise<string> => {
    const response = await worker.fetch(url);
    await response.arrayBuffer();
    if (response.status !== 404) throw new Error(`A missing page answered ${response.status}.`);
    if (response.headers.has('cache-tag')) return 'a visible Cache-Tag';
    return response.headers.get('cf-cache-status') ?? 'no Cf-Cache-Status';
  };

  const first = await look();
  let second = await look();
  // Storing takes a moment, and another change may just then have dropped the whole site.
  if (first === 'MISS' && second !== 'HIT') second = await pause(1000).then(look);
  if (first !== 'MISS' || second !== 'HIT')
    return fail(`The cache is not in the path: ${first}, then ${second}.`, CONFIGURE);

  await worker.call('POST', '/api/cache/purge', v.unknown(), { urls: [url] });
  const deadline = Date.now() + PURGED_WITHIN_MS;
  let third = await look();
  while (!RENDERED.includes(third) && Date.now() < deadline) third = await pause(500).then(look);
  if (RENDERED.includes(third)) return ok(`MISS, HIT, purge, ${third}.`);
  return fail(
    `MISS, HIT, purge, and still ${third} after ${PURGED_WITHIN_MS / 1000} s: publishes do not go live.`,
    `Run \`savoy-edge status --url ${worker.url}\` for the purge queue's own account.`,
  );
}
