// `npm run start:umbraco`: the eight sites, beside a real Umbraco and its backoffice.
import { Command } from 'commander';
import { join, relative } from 'node:path';
import { ensureBuilt } from '#scripts/build.ts';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import { startStack } from '#scripts/stack.ts';
import { announce, closeOnSignal } from '#scripts/stack/announce.ts';
import { localSettingsWithSecrets } from '#scripts/stack/local-settings.ts';
import { claimPort, parsePort } from '#scripts/stack/ports.ts';
import { messageOf } from '#src/log.ts';
import { fill } from './fill.ts';
import { buildUmbraco, EDITOR_EMAIL, startUmbraco } from './host.ts';
import { pushQuietly } from './push-quietly.ts';
import './offline.ts';

const DATA = join(import.meta.dirname, 'data');

const program = new Command('npm run start:umbraco --')
  .description('Run the sites, and a real Umbraco on the next port. Edits stay in umbraco/data.')
  .option('--port <number>', 'the sites’ port', parsePort, 4321)
  .action(async ({ port }: { port: number }) => {
    await claimPort(port);
    await claimPort(port + 1);
    console.log('Building Umbraco…');
    buildUmbraco();
    ensureBuilt();
    console.log('Starting Umbraco…');
    const local = localSettingsWithSecrets();
    const umbraco = await startUmbraco({
      data: DATA,
      port: port + 1,
      site: `http://localhost:${port}`,
      cacheToken: local.CACHE_TOKEN,
    });
    await fill(umbraco, DATA, { port });
    await pushQuietly(new ManagementApi(umbraco), `http://127.0.0.1:${port}`);

    const stack = await startStack({
      port,
      settings: { ...local, ...umbraco.settings },
      stateFolder: join(DATA, 'worker'),
      onLog: (line) => {
        if (!line.startsWith('{"level":"info"')) console.log(line);
      },
    });
    closeOnSignal(() => Promise.all([stack.close(), umbraco.close()]));
    void umbraco.crashed.then(async () => {
      console.error(`error: Umbraco stopped.\n${umbraco.log()}`);
      await stack.close();
      process.exit(1);
    });
    console.log(
      `\n  Sign in to the CMS as ${EDITOR_EMAIL}, with the password ${umbraco.editorPassword}` +
        `\n  It is random, and kept in ${relative('.', join(DATA, 'secrets.json'))}.`,
    );
    announce(port, { url: `${umbraco.url}/umbraco`, demo: false });
  });

await program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${messageOf(error)}`);
  process.exit(1);
});
