import { Command } from 'commander';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { closeOnSignal } from '#scripts/stack/announce.ts';
import { claimPort, parsePort } from '#scripts/stack/ports.ts';

export const command = new Command('workshop')
  .description('Browse every module and UI part in each theme, with hot reload and no CMS.')
  .option('--port <number>', 'the workshop’s port', parsePort, 6006)
  .action(async ({ port }: { port: number }) => {
    await claimPort(port);
    const { dev } = await import('astro');
    const server = await dev({
      root: PROJECT_ROOT,
      configFile: 'workshop/astro.config.ts',
      server: { host: '127.0.0.1', port },
      logLevel: 'error',
    });
    closeOnSignal(() => server.stop());
    const origin = `http://localhost:${server.address.port}`;
    console.log(`Workshop       ${origin}/\nPixel Perfect  ${origin}/pixel-perfect`);
  });
