import { readInstalled } from '#scripts/commands/cms/installed.ts';
import type { ManagementApi } from '#scripts/commands/cms/management.ts';
import { describePlan } from '#scripts/commands/cms/plan.ts';
import { applyPlan, planPush } from '#scripts/commands/cms/push.ts';
import { loadThumbnails } from '#scripts/commands/cms/thumbnails.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { count } from '#scripts/count.ts';

/** `cms push` without the question, and with a count in place of the long first plan. */
export async function pushQuietly(api: ManagementApi, site?: string): Promise<void> {
  const webhook = site ? { site } : undefined;
  const plan = planPush(await loadContentModel(), await readInstalled(api), webhook, {
    thumbnails: await loadThumbnails(),
  });
  await applyPlan(api, plan);
  console.log(`Pushed the content model: ${count(plan.changes.length, 'change')}.`);
  if (plan.kept.length > 0) console.log(describePlan({ ...plan, changes: [], notes: [] }));
}
