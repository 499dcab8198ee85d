import { findingsOf, VERSION_PATH, VersionSchema } from '#workers/ops/doctor/report.ts';
import type { Finding } from '#workers/ops/doctor/report.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';

const { ok, warn } = findingsOf('version');

export async function checkVersion(worker: WorkerClient): Promise<Finding> {
  const { version, objectVersion } = await worker.call('GET', VERSION_PATH, VersionSchema);
  if (objectVersion === version) return ok(`The gateway and the Freshness object run ${version}.`);
  return warn(
    `The gateway runs ${version}, and the Freshness object ${objectVersion ?? 'an older version'}.`,
    `After a deploy or a rollback that can last five minutes. Then run \`savoy-edge warm --url ${worker.url}\`.`,
  );
}
