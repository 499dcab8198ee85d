// Finds a changed file that no webhook and no comparison told of, as where the Media API is off.
import { inParallel } from '#src/in-parallel.ts';
import { pathDrops } from '../catalogue/consequences.ts';
import type { Finding } from '../queue/change.ts';
import { freshnessOf } from '#workers/runtime/durable-objects.ts';
import { settingsOf } from '#workers/runtime/settings.ts';
import { mediaCopyOf } from './media-copy.ts';

const FILES_A_MINUTE = 50;
const AT_ONCE = 4;

/** Runs after the minute's comparison, which began at `sweptAt`. */
export async function checkInTurn(env: Env, ctx: ExecutionContext, sweptAt: number): Promise<void> {
  const copy = mediaCopyOf(env, settingsOf(env));
  if (!copy) return;
  const freshness = freshnessOf(ctx);
  const { comparedAt } = await freshness.status();
  // In an outage a proxy may answer 404 for everything, and that must not empty the bucket.
  if (!comparedAt || Date.parse(comparedAt) < sweptAt) return;
  const findings: Finding[] = [];
  await inParallel(await copy.nextInTurn(FILES_A_MINUTE), AT_ONCE, async (file) => {
    const what = await copy.compare(file);
    if (what === 'replaced' || what === 'deleted')
      findings.push({ what, name: file.path, drops: pathDrops(file.path) });
  });
  if (findings.length > 0) await freshness.purge(findings, 'sweep');
}
