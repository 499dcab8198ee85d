import { Command, InvalidArgumentError } from 'commander';
import { createInterface } from 'node:readline/promises';
import { isWebAddress, readApiUser } from './api-user.ts';
import { hostnameAdvice } from './hostnames.ts';
import { readInstalled } from './installed.ts';
import { ManagementApi } from './management.ts';
import { describePlan, hasDrift } from './plan.ts';
import { applyPlan, planPush } from './push.ts';
import { printProgress, seed } from './seed.ts';
import { loadContentModel } from '#scripts/content-model.ts';

const SETTINGS = `
Settings, from the environment or .dev.vars:
  UMBRACO_API_URL                            the Umbraco
  UMBRACO_CLIENT_ID, UMBRACO_CLIENT_SECRET   an API user in the Administrators group
  WEBHOOK_TOKEN                              optional: the webhook sends it as a bearer token`;

export const command = new Command('cms').description(
  'Create the content types in a real Umbraco, and load the demo content into it.',
);

command
  .command('push')
  .description(
    'Show a plan, then create or update languages, data types, element types, document types ' +
      'and the webhook. Never deletes or retypes a property.',
  )
  .option('--site <url>', 'the Worker’s address, for the webhook', parseSite)
  .option('--check', 'only show the plan, and exit 1 if Umbraco differs from the declarations')
  .option('-y, --yes', 'do not ask first; without a terminal it never asks')
  .addHelpText('after', SETTINGS)
  .action(async ({ site, check, yes }: { site?: string; check?: boolean; yes?: boolean }) => {
    const user = readApiUser();
    const api = new ManagementApi(user);
    const webhook = site ? { site, token: process.env.WEBHOOK_TOKEN } : undefined;
    const plan = planPush(await loadContentModel(), await readInstalled(api), webhook);
    plan.notes.push(...(await hostnameAdvice(api)));
    console.log(describePlan(plan));
    if (check) process.exitCode = hasDrift(plan) ? 1 : 0;
    if (check || plan.changes.length === 0) return;
    if (!yes && process.stdin.isTTY && !(await agrees(`\nChange ${user.url}? [y/N] `))) {
      console.log('Nothing was changed.');
      process.exitCode = 1;
      return;
    }
    await applyPlan(api, plan);
    console.log('\nDone.');
  });

command
  .command('seed')
  .description('Upload the demo’s pictures and publish its pages, in an Umbraco without content.')
  .option(
    '--resume',
    'go on although Umbraco holds content: adds what is missing, overwrites nothing',
  )
  .addHelpText('after', SETTINGS)
  .action(async ({ resume }: { resume?: boolean }) => {
    const api = new ManagementApi(readApiUser());
    const { pictures, pages } = await seed(api, { resume, progress: printProgress });
    console.log(`Added ${pictures} pictures and ${pages} pages.`);
  });

function parseSite(text: string): string {
  if (isWebAddress(text)) return text;
  throw new InvalidArgumentError('Give an address such as https://www.example.com.');
}

async function agrees(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(question);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
