import { Command } from 'commander';
import { PROJECT_ROOT } from '../project.ts';
import { announce, closeOnSignal } from '../stack/announce.ts';
import { startDemo } from '../stack/demo.ts';
import { localSettingsWithSecrets } from '../stack/local-settings.ts';
import { claimPort, parsePort } from '../stack/ports.ts';

export const command = new Command('dev')
  .description('Run the sites with hot reload, and the demo CMS on the next port.')
  .option('--port <number>', 'the sites’ port', parsePort, 4321)
  .action(async ({ port }: { port: number }) => {
    await claimPort(port);
    const given = localSettingsWithSecrets();
    const demo = given.UMBRACO_API_URL
      ? undefined
      : await startDemo({ site: port, cms: await claimPort(port + 1) }, given);
    const settings = demo?.settings ?? given;
    // astro.config.ts hands these to the Worker.
    process.env.SAVOY_DEV_SETTINGS = JSON.stringify({ ...settings, LOCAL_PORT: port });
    const { dev } = await import('astro');
    const server = await dev({ root: PROJECT_ROOT, server: { host: '127.0.0.1', port } });
    closeOnSignal(() => Promise.all([server.stop(), demo?.close()]));
    announce(port, { url: settings.UMBRACO_API_URL, demo: demo !== undefined });
  });
