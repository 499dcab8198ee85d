import { Command } from 'commander';
import { resolve } from 'node:path';
import { settingsOf } from '#workers/runtime/settings.ts';
import { ensureBuilt } from '#scripts/build.ts';
import { startStack } from '#scripts/stack.ts';
import { announce, closeOnSignal } from '#scripts/stack/announce.ts';
import { drawAhead } from '#scripts/stack/demo.ts';
import { localSettingsWithSecrets } from '#scripts/stack/local-settings.ts';
import { parsePort } from '#scripts/stack/ports.ts';

export const command = new Command('start')
  .description(
    'Build if need be, then run the sites in workerd, and the demo CMS on the next port.',
  )
  .option('--port <number>', 'the sites’ port', parsePort, 4321)
  .option('--verbose', 'print the Worker’s whole log, not only warnings and errors')
  .action(async ({ port, verbose }: { port: number; verbose?: boolean }) => {
    const settings = localSettingsWithSecrets();
    // Fails here, with the setting's name, and not on every request.
    settingsOf({
      ENVIRONMENT: 'local',
      PAGE_CACHE: 'local',
      UMBRACO_API_URL: 'http://localhost',
      ...settings,
    });
    if (!settings.UMBRACO_API_URL) drawAhead();
    ensureBuilt();
    const stack = await startStack({
      port,
      settings,
      stateFolder: resolve('.wrangler/state', String(port)),
      onLog: (line) => {
        if (verbose || !line.startsWith('{"level":"info"')) console.log(line);
      },
    });
    closeOnSignal(stack.close);
    announce(port, { url: stack.settings.UMBRACO_API_URL, demo: stack.demo !== undefined });
  });
