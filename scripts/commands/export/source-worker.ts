// As a last resort the export must work with no Worker up, so it can run one for itself.
import type { Environment } from '#src/sites/site.ts';
import { ensureBuilt } from '#scripts/build.ts';
import { hostsOf } from '#scripts/environments.ts';
import { UnreachableError, WorkerClient } from '#scripts/remote/worker-client.ts';
import { readLocalSettings } from '#scripts/stack/local-settings.ts';

type Work<Result> = (worker: WorkerClient) => Promise<Result>;

export async function withWorker<Result>(
  { url, mayStart }: { url: string; mayStart: boolean },
  work: Work<Result>,
): Promise<Result> {
  const running = new WorkerClient(url);
  try {
    await running.asGuest('/api/health');
  } catch (error) {
    if (mayStart && error instanceof UnreachableError) return withOwnWorker('local', work);
    throw error;
  }
  return work(running);
}

/** It runs on this machine, but its pages name that environment's hosts. */
export async function withOwnWorker<Result>(
  environment: Environment,
  work: Work<Result>,
): Promise<Result> {
  const [host] = hostsOf(environment);
  if (!host) throw new Error(`src/sites/sites.ts has no host for ${environment}.`);
  const settings = readLocalSettings();
  const cms = settings.UMBRACO_API_URL ?? 'the demo CMS';
  console.log(`Starting a Worker for this export, on ${cms}.`);
  ensureBuilt();
  // It takes seconds to load, and an export from a running Worker does without it.
  const { startStack } = await import('#scripts/stack.ts');
  const stack = await startStack({ settings: { ...settings, ENVIRONMENT: environment } });
  try {
    const url = environment === 'local' ? stack.url : `https://${host}`;
    return await work(
      new WorkerClient(url, { token: stack.settings.OPS_TOKEN, send: stack.fetch }),
    );
  } finally {
    await stack.close();
  }
}
