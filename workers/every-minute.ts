import { messageOf } from '#src/log.ts';
import { enquiriesOf } from './forms/enquiries.ts';
import { scheduled as sweep } from './freshness/scheduled.ts';
import { createLog } from './runtime/telemetry/log.ts';

/** The cron's jobs. Each runs whether or not the other fails. */
export async function everyMinute(
  controller: ScheduledController,
  env: Env,
  ctx: ExecutionContext,
): Promise<void> {
  const results = await Promise.allSettled([sweep(controller, env, ctx), enquiriesOf(ctx).wake()]);
  for (const result of results) {
    if (result.status === 'rejected')
      createLog(env, ctx)('error', 'cron.failed', { problem: messageOf(result.reason) });
  }
}
