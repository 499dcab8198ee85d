import { setTimeout as pause } from 'node:timers/promises';
import { REHEARSAL_HOSTS } from '#src/sites/rehearsal.ts';
import type { Environment } from '#src/sites/site.ts';
import { VERSION_PATH, VersionSchema } from '#workers/ops/doctor/report.ts';
import { hostsOf } from '#scripts/environments.ts';
import { answersAt } from '#scripts/remote/answers-at.ts';
import type { Send } from '#scripts/remote/fetch-anywhere.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';

/**
 * By wrangler's default an object keeps its old code until it is idle, for up to five minutes, and
 * our asking keeps it busy. This still lets an email or a comparison finish.
 */
export const CODE_UPDATE = ['--durable-objects-code-update-mode', 'deferred 30s'];

/** A release can still take minutes: developers.cloudflare.com/durable-objects/platform/known-issues */
const LIVE_WITHIN_MS = 300_000;

/** Without routes, the live host may still be the old site's. */
export async function addressOfDeployed(
  environment: Environment,
  routed: boolean,
  send: Send,
): Promise<string | undefined> {
  const live = `https://${hostsOf(environment)[0]}`;
  if (routed || (await answersAt(live, send))) return live;
  const rehearsal = `https://${REHEARSAL_HOSTS[0]}`;
  return (await answersAt(rehearsal, send)) ? rehearsal : undefined;
}

/**
 * Each version has a cache of its own. Until the Freshness object runs the new one, it knows nothing
 * of the purge with which that version begins, and which would undo a warm-up.
 */
export async function isLive(worker: WorkerClient, version: string | undefined): Promise<boolean> {
  const deadline = Date.now() + LIVE_WITHIN_MS;
  for (let asked = 0; version && worker.token && Date.now() < deadline; asked += 1) {
    const answer = await worker.call('GET', VERSION_PATH, VersionSchema).catch(() => undefined);
    // An earlier build, deployed with --from, does not report its object.
    const { objectVersion = version } = answer ?? {};
    if (answer?.version === version && objectVersion === version) return true;
    if (asked === 0) console.log('Waiting for the new version to answer…');
    await pause(1000);
  }
  return false;
}
