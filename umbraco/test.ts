// `npm run test:umbraco`: the contract suite, against a real Umbraco.
import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { ensureBuilt } from '#scripts/build.ts';
import { readApiUser } from '#scripts/commands/cms/api-user.ts';
import type { ApiUser } from '#scripts/commands/cms/management.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { messageOf } from '#src/log.ts';
import { blankPicture, fill, temporaryData } from './fill.ts';
import { buildUmbraco, startUmbraco, type Umbraco } from './host.ts';
import './offline.ts';

const STOCK_SUITE = 'tests/contract/sites.test.ts';

export interface UmbracoUnderTest extends ApiUser {
  apiKey: string;
  revalidateSecret: string;
  previewSecret?: string;
  /** It has no composer. */
  stock?: boolean;
  /** It is not ours, so no host is built. */
  own?: boolean;
}

const program = new Command('npm run test:umbraco --')
  .description('Install a new Umbraco, push, seed, and run tests/contract against it.')
  .argument('[files...]', 'only these test files', ['tests/contract/'])
  .option('--data <folder>', 'keep Umbraco here, and seed it only once', (path) => resolve(path))
  .option('--own', 'test the scratch Umbraco at UMBRACO_API_URL instead: see docs/umbraco.md')
  .action(async (files: string[], { own, data }: { own?: boolean; data?: string }) => {
    const passed = await (own ? testOwn(files) : testNew(files, data));
    process.exitCode = passed ? 0 : 1;
  });

async function testNew(files: string[], data = temporaryData()): Promise<boolean> {
  console.log('Building Umbraco…');
  buildUmbraco();
  ensureBuilt();
  const passed = await withUmbraco({ data, stock: false }, async (umbraco) => {
    await fill(umbraco, data, { draw: blankPicture });
    return runSuite(files, umbraco);
  });
  if (!passed || !files.some((file) => STOCK_SUITE.includes(file))) return passed;
  console.log('Starting Umbraco again, without the composer…');
  return withUmbraco({ data, stock: true }, (umbraco) =>
    runSuite([STOCK_SUITE], { ...umbraco, stock: true }),
  );
}

async function withUmbraco(
  options: { data: string; stock: boolean },
  test: (umbraco: Umbraco) => Promise<boolean>,
): Promise<boolean> {
  // Tests take only the path and the token from a preview link.
  const umbraco = await startUmbraco({ ...options, port: 0, site: 'http://localhost' });
  let passed = false;
  try {
    passed = await test(umbraco);
    return passed;
  } finally {
    if (!passed) console.error(`\nUmbraco’s last errors:\n${umbraco.log()}`);
    await umbraco.close();
  }
}

function testOwn(files: string[]): Promise<boolean> {
  const user = readApiUser();
  const { UMBRACO_API_KEY: apiKey, REVALIDATE_SECRET: revalidateSecret } = process.env;
  if (!apiKey || !revalidateSecret) throw new Error('Set UMBRACO_API_KEY and REVALIDATE_SECRET.');
  ensureBuilt();
  return runSuite(files, {
    ...user,
    own: true,
    apiKey,
    revalidateSecret,
    previewSecret: process.env.PREVIEW_SECRET,
  });
}

async function runSuite(files: string[], target: UmbracoUnderTest): Promise<boolean> {
  const vitest = join(PROJECT_ROOT, 'node_modules/vitest/vitest.mjs');
  // The files share one server and its one webhook.
  const child = spawn(process.execPath, [vitest, 'run', '--no-file-parallelism', ...files], {
    cwd: PROJECT_ROOT,
    stdio: 'inherit',
    // Not UMBRACO_API_URL, which a developer's shell may aim at a CMS that tests must not edit.
    env: { ...process.env, CONTRACT_UMBRACO: JSON.stringify(target) },
  });
  await once(child, 'close');
  return child.exitCode === 0;
}

await program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${messageOf(error)}`);
  process.exit(1);
});
