import * as v from 'valibot';
import { findingsOf, type Finding } from '#workers/ops/doctor/report.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';

/** Even a change without a webhook should be live by then. */
const STUCK_MS = 120_000;
/** Three missed runs of the cron. */
const UNCOMPARED_MS = 200_000;

const { ok, warn, fail } = findingsOf('queue');

const StatusSchema = v.object({
  pending: v.number(),
  oldestPendingMs: v.number(),
  comparedAt: v.nullable(v.string()),
  problems: v.array(v.string()),
});

export async function checkQueue(worker: WorkerClient): Promise<Finding> {
  const status = await worker.call('GET', '/api/cache/status', StatusSchema);
  const { pending, oldestPendingMs, comparedAt, problems } = status;
  const seconds = (ms: number): string => `${Math.round(ms / 1000)} s`;
  const cause = problems.length > 0 ? ` ${problems.join(' ')}` : '';
  const look = `It retries by itself once the cause is gone. ${worker.url}/ops shows each change.`;
  if (pending > 0 && oldestPendingMs > STUCK_MS) {
    const found = `It is stuck: ${pending} pending, the oldest for ${seconds(oldestPendingMs)}.`;
    return fail(found + cause, `Other Workers of the account may be using up the purges. ${look}`);
  }
  if (cause) return warn(`It is retrying.${cause}`, look);
  const cron = 'Check the cron under [triggers] in wrangler.toml.';
  if (!comparedAt)
    return warn('The CMS has not been compared with the catalogue yet.', `Wait a minute. ${cron}`);
  const age = Date.now() - Date.parse(comparedAt);
  if (age > UNCOMPARED_MS)
    return fail(
      `The CMS was last compared ${seconds(age)} ago: a lost webhook would stay lost.`,
      cron,
    );
  return ok(`${pending} pending, and the CMS was compared ${seconds(Math.max(0, age))} ago.`);
}
