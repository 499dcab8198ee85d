import { InvalidArgumentError, Option } from 'commander';
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { CacheStatusSchema, ChangeReportSchema } from '#workers/freshness/status.ts';
import type { WorkerClient } from './worker-client.ts';

/** The exit code of a command that worked, but whose change is not live. An error is 1. */
export const NOT_YET = 2;

const POLL_MS = 500;
const StatusSchema = v.object({
  ...CacheStatusSchema.entries,
  changes: v.array(ChangeReportSchema),
});

export type Status = v.InferOutput<typeof StatusSchema>;

export function waitOption(what: string, seconds: number): Option {
  return new Option('--wait <seconds>', `how long to wait ${what}`)
    .default(seconds)
    .argParser((text) => {
      if (!/^\d{1,4}$/.test(text)) throw new InvalidArgumentError('Give 0 to 9999 seconds.');
      return Number(text);
    });
}

/** The status once it is as wanted, or as it is when the time is up. */
export async function statusWhen(
  worker: WorkerClient,
  seconds: number,
  isDone: (status: Status) => boolean,
): Promise<{ done: boolean; status: Status }> {
  const until = Date.now() + seconds * 1000;
  for (;;) {
    const status = await worker.call('GET', '/api/cache/status', StatusSchema);
    const done = isDone(status);
    if (done || Date.now() >= until) return { done, status };
    await sleep(POLL_MS);
  }
}
