import { messageOf } from '#src/log.ts';
import { checkInTurn } from './freshness/bucket/check-in-turn.ts';
import { enquiriesOf, freshnessOf } from './runtime/durable-objects.ts';
import { createLog } from './runtime/telemetry/log.ts';

/** The cron's jobs. Each runs whether or not the other fails. */
export async function everyMinute(
  _controller: ScheduledController,
  env: Env,
  ctx: ExecutionContext,
): Promise<void> {
  const started = Date.now();
  const results = await Promise.allSettled([
    freshnessOf(ctx)
      .sweep()
      .then(() => checkInTurn(env, ctx, started)),
    enquiriesOf(ctx).wake(),
  ]);
  for (const result of results) {
    if (result.status === 'rejected')
      createLog(env, ctx)('error', 'cron.failed', { problem: messageOf(result.reason) });
  }
}
