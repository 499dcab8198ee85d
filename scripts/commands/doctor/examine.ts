import { messageOf } from '#src/log.ts';
import { DOCTOR_PATH, findingsOf, ReportSchema, type Finding } from '#workers/ops/doctor/report.ts';
import { UnreachableError, type WorkerClient } from '#scripts/remote/worker-client.ts';
import { readLocalSettings } from '#scripts/stack/local-settings.ts';
import { checkCache } from './check-cache.ts';
import { checkFiles } from './check-files.ts';
import { checkGate } from './check-gate.ts';
import { checkInstalledTypes, checkLocalSetUp } from './check-here.ts';
import { checkQueue } from './check-queue.ts';
import { checkVersion } from './check-version.ts';

const { ok, fail } = findingsOf('Worker');

/** Findings as they come. A check that would only repeat an earlier failure is left out. */
export async function* examine(worker: WorkerClient): AsyncGenerator<Finding> {
  const health = await checkHealth(worker);
  yield health;
  if (health.level === 'fail') {
    if (worker.hosting.environment === 'local') yield* await checkLocalSetUp(readLocalSettings());
    return;
  }
  yield* await attempt('gate', () => checkGate(worker));
  let report: Finding[];
  try {
    report = (await worker.call('GET', DOCTOR_PATH, ReportSchema)).findings;
  } catch (error) {
    yield findingsOf('settings').fail(
      messageOf(error),
      'Settings, the CMS, the queue and the cache go unchecked until that is mended.',
    );
    return;
  }
  yield* report;
  yield* await attempt('content types', checkInstalledTypes);
  yield* await attempt('version', () => checkVersion(worker));
  yield* await attempt('queue', () => checkQueue(worker));
  const canRender = !report.some(({ check, level }) => level === 'fail' && check === 'CMS');
  if (!canRender) return;
  yield* await attempt('static files', () => checkFiles(worker));
  yield* await attempt('cache', () => checkCache(worker));
}

async function checkHealth(worker: WorkerClient): Promise<Finding> {
  const { environment } = worker.hosting;
  try {
    const response = await worker.fetch('/api/health');
    const body = await response.text();
    if (response.ok && body === '{"status":"ok"}') return ok(`${worker.url} answers.`);
    const said = /^\{"error":"(.*)"\}$/.exec(body)?.[1];
    if (said) return fail(said, 'Correct them in wrangler.toml or with `wrangler secret put`.');
    return fail(
      `${worker.url}/api/health answered ${response.status}, and not as a healthy Worker does.`,
      'Check that this address leads to Savoy Edge. A bad setting is named in its log, and here with the right OPS_TOKEN.',
    );
  } catch (error) {
    if (!(error instanceof UnreachableError)) throw error;
    return fail(
      error.message,
      environment === 'local'
        ? 'Run `savoy-edge start`, or give the address of a running Worker.'
        : `Check the host's DNS, and run \`savoy-edge deploy ${environment}\`. Production gets its hosts from \`savoy-edge hosts\`.`,
    );
  }
}

async function attempt(check: string, run: () => Promise<Finding | Finding[]>): Promise<Finding[]> {
  try {
    return [await run()].flat();
  } catch (error) {
    const found = `It could not be checked. ${messageOf(error)}`;
    return [findingsOf(check).fail(found, 'Mend any failure above, then run doctor again.')];
  }
}
