import { gateStateOf } from '#workers/runtime/durable-objects.ts';
import type { Visit } from '#workers/runtime/visit.ts';
import { gateKeyOf } from './pass.ts';

/** Why the gate cannot be opened here, if it cannot. `local` is a rehearsal of dev. */
export function testModeRefusal({ settings }: Visit): string | undefined {
  const { ENVIRONMENT, GATE_ENABLED } = settings;
  if (ENVIRONMENT !== 'dev' && ENVIRONMENT !== 'local')
    return `Cache test mode is for dev only, and this is ${ENVIRONMENT}.`;
  if (!GATE_ENABLED) return 'There is no gate to open: GATE_ENABLED is not true.';
  if (!gateKeyOf(settings))
    return 'The gate stays shut until GATE_PASSWORD and GATE_SECRET are set.';
  return undefined;
}

/** Asked afresh each time, so that `disable` takes effect everywhere at once. */
export async function testModeEnd(visit: Visit): Promise<number | undefined> {
  return testModeRefusal(visit) ? undefined : gateStateOf(visit.ctx).openUntil();
}
