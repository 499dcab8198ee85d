// `npm run test:backoffice`: editors' journeys, through a real backoffice in Chromium.
import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ensureBuilt } from '#scripts/build.ts';
import { ManagementApi, type ApiUser } from '#scripts/commands/cms/management.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { closeOnSignal } from '#scripts/stack/announce.ts';
import { randomSecret, type LocalSettings } from '#scripts/stack/local-settings.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { messageOf } from '#src/log.ts';
import { blankPicture, fill, temporaryData } from './fill.ts';
import { buildUmbraco, startUmbraco, type Umbraco } from './host.ts';
import { pushQuietly } from './push-quietly.ts';
import './offline.ts';

/** What tests/backoffice/fixtures.ts needs to start a Worker beside this Umbraco, and to sign in. */
export interface Backoffice extends ApiUser {
  editorPassword: string;
  worker: { port: number; settings: LocalSettings; stateFolder: string };
}

const program = new Command('npm run test:backoffice --')
  .description('Install a new Umbraco, push, seed, and run tests/backoffice against it.')
  .argument('[playwright...]', 'for Playwright, such as a file’s name or -g and a title')
  .allowUnknownOption()
  .option('--data <folder>', 'keep Umbraco here, and seed it only once', (path) => resolve(path))
  .option('--serve', 'test nothing, and stay up for later runs with the same --data')
  .action(async (filters: string[], options: { data?: string; serve?: boolean }) => {
    if (options.serve && !options.data) throw new Error('--serve needs --data.');
    const data = options.data ?? temporaryData();
    const note = join(data, 'serving.json');
    const serving = await stillServing(note);
    if (serving && options.serve) throw new Error(`${data} is served at ${serving.url} already.`);
    if (serving) return runJourneys(serving, filters);

    const { umbraco, backoffice } = await open(data);
    if (options.serve) {
      writeFileSync(note, JSON.stringify(backoffice), { mode: 0o600 });
      closeOnSignal(() => umbraco.close().then(() => rmSync(note)));
      return console.log(`Serving ${umbraco.url}/umbraco until Ctrl-C.`);
    }
    await runJourneys(backoffice, filters);
    if (process.exitCode) console.error(`\nUmbraco’s last errors:\n${umbraco.log()}`);
    await umbraco.close();
  });

async function open(data: string): Promise<{ umbraco: Umbraco; backoffice: Backoffice }> {
  console.log('Building Umbraco…');
  buildUmbraco();
  const [port, cacheToken] = [await claimPort(0), randomSecret()];
  const site = `http://localhost:${port}`;
  // So a webhook that reaches the Worker was sent at once, and not from Umbraco's queue.
  const configuration = {
    Umbraco__CMS__Webhook__Period: '01:00:00',
    Umbraco__CMS__DistributedJobs__Period: '00:00:05',
  };
  const umbraco = await startUmbraco({ data, port: 0, site, cacheToken, configuration });
  await fill(umbraco, data, { draw: blankPicture });
  await pushQuietly(new ManagementApi(umbraco), `http://127.0.0.1:${port}`);
  const { url, clientId, clientSecret, editorPassword, settings } = umbraco;
  const worker = { port, settings, stateFolder: join(data, 'worker') };
  return { umbraco, backoffice: { url, clientId, clientSecret, editorPassword, worker } };
}

/** A copied folder's note is about the original, and a killed server leaves its note behind. */
async function stillServing(note: string): Promise<Backoffice | undefined> {
  if (!existsSync(note)) return undefined;
  const backoffice: Backoffice = JSON.parse(readFileSync(note, 'utf8'));
  if (backoffice.worker.stateFolder !== join(note, '../worker')) return undefined;
  const answer = await fetch(`${backoffice.url}/umbraco`, { method: 'HEAD' }).catch(() => null);
  return answer ? backoffice : undefined;
}

async function runJourneys(backoffice: Backoffice, filters: string[]): Promise<void> {
  ensureBuilt();
  const playwright = join(PROJECT_ROOT, 'node_modules/@playwright/test/cli.js');
  const child = spawn(
    process.execPath,
    [playwright, 'test', '-c', 'tests/backoffice', ...filters],
    {
      cwd: PROJECT_ROOT,
      stdio: 'inherit',
      env: { ...process.env, BACKOFFICE: JSON.stringify(backoffice) },
    },
  );
  await once(child, 'close');
  process.exitCode = child.exitCode ?? 1;
}

await program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${messageOf(error)}`);
  process.exit(1);
});
