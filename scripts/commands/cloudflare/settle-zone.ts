import * as v from 'valibot';
import { count } from '#scripts/count.ts';
import { API_URL } from '#scripts/remote/cloudflare.ts';
import { zoneName } from './cloudflare-api.ts';
import { ZONE_PLANS, type Wanted, type ZonePlan } from './wanted-rules.ts';
import { applyChanges, planChanges } from './zone-changes.ts';
import { hostsInZone, type ZoneHosts } from './zone-hosts.ts';

const SettingsSchema = v.object(
  {
    CF_API_TOKEN: v.pipe(v.string(), v.regex(/^[!-~]+$/, 'must be one word')),
    CF_ZONE_ID: v.pipe(v.string(), v.regex(/^[\w-]+$/, 'must be the id on the zone’s Overview')),
    CF_PLAN: v.pipe(v.string(), v.toLowerCase(), v.picklist(ZONE_PLANS, 'must be free or pro')),
    CF_API_URL: v.optional(v.pipe(v.string(), v.url('must be a URL')), API_URL),
  },
  'is not set',
);

export interface ZoneRun {
  wanted: (hosts: ZoneHosts, plan: ZonePlan) => Wanted;
  apply: boolean;
  env: Record<string, string | undefined>;
  print: (line: string) => void;
}

/** Shows the plan, and carries it out if asked to. */
export async function settleZone({ wanted, apply, env, print }: ZoneRun): Promise<void> {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const settings = v.safeParse(SettingsSchema, given);
  if (!settings.success) {
    const problems = settings.issues.map((issue) => `${v.getDotPath(issue)} ${issue.message}`);
    throw new Error(`In the environment, ${problems.join('; ')}.`);
  }
  const { CF_API_TOKEN: token, CF_ZONE_ID: id, CF_PLAN, CF_API_URL } = settings.output;
  const zone = { apiUrl: CF_API_URL.replace(/\/+$/, ''), token, id };
  const name = await zoneName(zone);
  const plan = await planChanges(zone, wanted(await hostsInZone(name), CF_PLAN));
  print([`Zone ${name}, on the ${CF_PLAN} plan`, '', ...plan.lines, ''].join('\n'));
  const changes = count(plan.changes.length, 'change');
  if (plan.changes.length === 0) return print('Nothing to change.');
  if (!apply) return print(`Nothing was changed. Add --apply to make ${changes}.`);
  await applyChanges(zone, plan);
  print(`Made ${changes}.`);
}
