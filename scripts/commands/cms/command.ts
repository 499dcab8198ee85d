import { Command, InvalidArgumentError } from 'commander';
import { createInterface } from 'node:readline/promises';
import { isWebAddress, readApiUser } from './api-user.ts';
import { hostnameAdvice } from './hostnames.ts';
import { readInstalled, type Installed } from './installed.ts';
import { ManagementApi } from './management.ts';
import { planShare, refusalOf } from './plan-share.ts';
import { describePlan, hasDrift, type Plan } from './plan.ts';
import { applyPlan, planPush, SHARING_SETTING } from './push.ts';
import { printProgress, seed } from './seed.ts';
import { readPages } from './stored-pages.ts';
import { loadThumbnails } from './thumbnails.ts';
import { loadContentModel } from '#scripts/content-model.ts';

const SETTINGS = `
Settings, from the environment or .dev.vars:
  UMBRACO_API_URL                            the Umbraco
  UMBRACO_CLIENT_ID, UMBRACO_CLIENT_SECRET   an API user in the Administrators group
  WEBHOOK_TOKEN                              optional: the webhook sends it as a bearer token`;

interface PushFlags {
  site?: string;
  check?: boolean;
  yes?: boolean;
  share?: boolean;
  overwrite?: boolean;
}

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
  .option('--share', 'convert facts and pictures to one value for all languages')
  .option('--overwrite', 'with --share: where languages differ, keep the default language’s value')
  .option('-y, --yes', 'do not ask first; without a terminal it never asks')
  .addHelpText('after', SETTINGS)
  .action(async ({ site, check, yes, share, overwrite }: PushFlags) => {
    if (overwrite && !share) throw new Error('--overwrite means nothing without --share.');
    const user = readApiUser();
    const api = new ManagementApi(user);
    const webhook = site ? { site, token: process.env.WEBHOOK_TOKEN } : undefined;
    const installed = await readInstalled(api);
    const options = { share, thumbnails: await loadThumbnails() };
    const plan = planPush(await loadContentModel(), installed, webhook, options);
    if (share) await sharePages(api, plan, installed, overwrite);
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

/** Adds the pages' changes to the plan. It lists every value that differs before it refuses. */
async function sharePages(
  api: ManagementApi,
  plan: Plan,
  { editsShared, defaultCulture = '' }: Installed,
  overwrite: boolean | undefined,
): Promise<void> {
  if (editsShared === false) throw new Error(`Nothing was changed. ${SHARING_SETTING}`);
  if (plan.unshared.length === 0) return;
  const pages = await readPages(api, new Set(plan.unshared.map(({ typeId }) => typeId)));
  const sharing = { pages, defaultCulture, overwrite };
  const obstacles = planShare(plan, sharing);
  if (obstacles.differences.length > 0) {
    const lines = obstacles.differences.map((line) => `  ! ${line}\n`).join('');
    console.log(`Values that differ between languages:\n${lines}`);
    plan.notes.push(
      'Umbraco announces no converted value. Afterwards, run savoy-edge purge --all.',
    );
  }
  const refusal = refusalOf(obstacles, sharing);
  if (refusal) throw new Error(refusal);
}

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
