import { freshnessOf } from './freshness-stub.ts';

/** The sweep. It ends when what it found has been dropped, or has had to be left for later. */
export async function scheduled(
  _controller: ScheduledController,
  _env: Env,
  ctx: ExecutionContext,
): Promise<void> {
  await freshnessOf(ctx).sweep();
}
