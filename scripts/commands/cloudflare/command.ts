import { Command } from 'commander';
import { settleZone } from './settle-zone.ts';
import { wantedCacheRules, wantedRateLimits } from './wanted-rules.ts';

const SETTINGS = `
Settings, from the environment:
  CF_API_TOKEN   with Zone Read; for cache-rules also Cache Rules Edit, Account Rulesets Edit and
                 Account Filter Lists Edit; for rate-limits also Zone WAF Edit
  CF_ZONE_ID     the zone, which decides which of our hosts the rules name
  CF_PLAN        free or pro
  CF_API_URL     optional: a stand-in for Cloudflare's API`;

const SUBCOMMANDS = [
  ['cache-rules', 'Keep the CMS hosts out of the zone’s cache.', wantedCacheRules],
  [
    'rate-limits',
    'Limit forms, search and gate login, as far as the plan allows.',
    wantedRateLimits,
  ],
] as const;

export const command = new Command('cloudflare')
  .description('Plan and apply our rules in a zone that other projects share.')
  .addHelpText('afterAll', SETTINGS);

for (const [name, description, wanted] of SUBCOMMANDS) {
  command
    .command(name)
    .description(description)
    .option('--apply', 'make the changes; without it, only show them')
    .action(({ apply = false }: { apply?: boolean }) =>
      settleZone({ wanted, apply, env: process.env, print: console.log }),
    );
}
