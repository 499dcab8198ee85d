import { Argument, Command } from 'commander';
import type { Environment } from '#src/sites/site.ts';
import { DEPLOYED } from '#scripts/environments.ts';
import { fetchAnywhere } from '#scripts/remote/fetch-anywhere.ts';
import { Account } from './account.ts';
import { restoreHosts, type Run } from './change-hosts.ts';
import { cutOver, rehearse } from './go-live.ts';

const SETTINGS = `
Settings, from the environment:
  CF_API_TOKEN   with Workers Scripts Edit, and for each zone Zone Read, DNS Edit and Workers Routes Edit
  CF_ACCOUNT_ID  the account that has the Worker and the zones
  CF_API_URL     optional: a stand-in for Cloudflare's API`;

interface Options {
  apply?: boolean;
}

function runOf({ apply = false }: Options): Run {
  return { account: new Account(process.env), apply, folder: process.cwd(), print: console.log };
}

export const command = new Command('hosts')
  .description('Give production its rehearsal hosts, then its live ones, or put them back.')
  .addHelpText('afterAll', SETTINGS);

function subcommand(name: string, description: string): Command {
  return command
    .command(name)
    .description(description)
    .option('--apply', 'save the records and make the changes; without it, only list them');
}

subcommand('rehearse', 'Point the rehearsal hosts at the deployed production Worker.').action(
  (options: Options) => rehearse(runOf(options)),
);
subcommand('cut-over', 'Replace the live hosts’ DNS records with the Worker.')
  .addArgument(new Argument('[env]', 'the environment').choices(DEPLOYED).default('production'))
  .action((environment: Environment, options: Options) =>
    cutOver(environment, runOf(options), fetchAnywhere),
  );
subcommand('restore', 'Make the hosts as they were.')
  .argument('<file>', 'what an earlier change saved')
  .action(
    async (file: string, options: Options) => void (await restoreHosts(file, runOf(options))),
  );
