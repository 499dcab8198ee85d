import { ensureBuilt } from '../build.ts';
import { UnreachableError, WorkerClient } from '../remote/worker-client.ts';
import { startStack } from '../stack.ts';
import { readLocalSettings } from '../stack/local-settings.ts';

/** As a last resort the export must work with no Worker up, so it can run one for itself. */
export async function withWorker<Result>(
  { url, mayStart }: { url: string; mayStart: boolean },
  work: (worker: WorkerClient) => Promise<Result>,
): Promise<Result> {
  const running = new WorkerClient(url);
  const isUp = await running.asGuest('/api/health').then(
    () => true,
    (error: unknown) => {
      if (mayStart && error instanceof UnreachableError) return false;
      throw error;
    },
  );
  if (isUp) return work(running);

  const settings = readLocalSettings();
  const cms = settings.UMBRACO_API_URL ?? 'the demo CMS';
  console.log(`Nothing runs at ${url}, so a Worker is started for this export, on ${cms}.`);
  ensureBuilt();
  const stack = await startStack({ settings });
  try {
    return await work(new WorkerClient(stack.url, { token: stack.settings.OPS_TOKEN }));
  } finally {
    await stack.close();
  }
}
