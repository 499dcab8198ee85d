import { findingsOf, type Finding } from '#workers/ops/doctor/report.ts';
import { TEST_MODE_PATH, TestModeStatusSchema } from '#workers/gateway/gate/test-mode-status.ts';
import { hostsOf } from '#scripts/environments.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';

const { ok, warn, fail } = findingsOf('gate');

/** As a stranger, on each host: what the settings say is not the proof. */
export async function checkGate(worker: WorkerClient): Promise<Finding> {
  const { environment } = worker.hosting;
  const origins =
    environment === 'local' ? [worker.url] : hostsOf(environment).map((host) => `https://${host}`);
  const open: string[] = [];
  for (const origin of origins) {
    const response = await worker.asGuest(origin);
    await response.arrayBuffer();
    const turnedAway = response.headers.get('location')?.includes('/gate/login');
    if (!turnedAway && response.status < 400) open.push(origin);
  }
  const set = (value: boolean): string =>
    `Set GATE_ENABLED = "${value}" under [env.${environment}.vars] in wrangler.toml, and deploy.`;
  if (open.length === 0) {
    return environment === 'production'
      ? fail('Guests are turned away from production.', set(false))
      : ok('A stranger is turned away.');
  }
  if (environment !== 'dev' && environment !== 'stage') return ok('It is open, as it may be here.');
  const status = await worker.call('GET', TEST_MODE_PATH, TestModeStatusSchema).catch(() => null);
  if (status?.gate !== 'open')
    return fail(`It is open to anyone at ${open.join(', ')}.`, set(true));
  return warn(
    `Cache test mode holds it open until ${status.until}.`,
    `To shut it now, run \`savoy-edge cache-test-mode disable --url ${worker.url}\`.`,
  );
}
