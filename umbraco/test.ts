// `npm run test:umbraco`: the contract suite, against a real Umbraco.
import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { CROP_SIZES, type Drawing } from '#demo/content/model.ts';
import { ensureBuilt } from '#scripts/build.ts';
import { readApiUser } from '#scripts/commands/cms/api-user.ts';
import { ManagementApi, type ApiUser } from '#scripts/commands/cms/management.ts';
import { printProgress, seed } from '#scripts/commands/cms/seed.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { messageOf } from '#src/log.ts';
import { buildUmbraco, startUmbraco, type Umbraco } from './host.ts';
import { pushQuietly } from './push-quietly.ts';
import './offline.ts';

const STOCK_SUITE = 'tests/contract/sites.test.ts';

export interface UmbracoUnderTest extends ApiUser {
  apiKey: string;
  revalidateSecret: string;
  previewSecret?: string;
  /** It has no composer. */
  stock?: boolean;
}

const program = new Command('npm run test:umbraco --')
  .description('Install a new Umbraco, push, seed, and run tests/contract against it.')
  .argument('[files...]', 'only these test files', ['tests/contract/'])
  .option('--own', 'test the scratch Umbraco at UMBRACO_API_URL instead: see docs/umbraco.md')
  .action(async (files: string[], { own }: { own?: boolean }) => {
    const passed = await (own ? testOwn(files) : testNew(files));
    process.exitCode = passed ? 0 : 1;
  });

async function testNew(files: string[]): Promise<boolean> {
  console.log('Building Umbraco…');
  buildUmbraco();
  ensureBuilt();
  const data = mkdtempSync(join(tmpdir(), 'savoy-edge-umbraco-'));
  const remove = (): void => rmSync(data, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', remove).once('SIGINT', () => process.exit(130));
  const passed = await withUmbraco({ data, stock: false }, async (umbraco) => {
    const api = new ManagementApi(umbraco);
    await pushQuietly(api);
    await seed(api, { progress: printProgress, draw: blankPicture });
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

const blanks: Partial<Record<Drawing['crop'], Promise<Buffer>>> = {};

/** Of the right size. To draw the real ones would be the slowest step of the run. */
function blankPicture({ crop }: Drawing): Promise<Buffer> {
  const create = { ...CROP_SIZES[crop], channels: 3, background: 'teal' } as const;
  return (blanks[crop] ??= sharp({ create }).jpeg().toBuffer());
}

function testOwn(files: string[]): Promise<boolean> {
  const user = readApiUser();
  const { UMBRACO_API_KEY: apiKey, REVALIDATE_SECRET: revalidateSecret } = process.env;
  if (!apiKey || !revalidateSecret) throw new Error('Set UMBRACO_API_KEY and REVALIDATE_SECRET.');
  ensureBuilt();
  return runSuite(files, {
    ...user,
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
