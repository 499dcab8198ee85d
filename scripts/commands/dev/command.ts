import { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { announce, closeOnSignal } from '#scripts/stack/announce.ts';
import { startDemo } from '#scripts/stack/demo.ts';
import { localSettingsWithSecrets, type LocalSettings } from '#scripts/stack/local-settings.ts';
import { claimPort, parsePort } from '#scripts/stack/ports.ts';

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
    process.env.SAVOY_WRANGLER_CONFIG = await writeDevConfig(port, settings);
    const { dev } = await import('astro');
    const server = await dev({ root: PROJECT_ROOT, server: { host: '127.0.0.1', port } });
    closeOnSignal(() => Promise.all([server.stop(), demo?.close()]));
    announce(port, { url: settings.UMBRACO_API_URL, demo: demo !== undefined });
  });

/** The dev server takes variables only from a file, and the demo CMS's address is not in ours. */
async function writeDevConfig(port: number, settings: LocalSettings): Promise<string> {
  const { experimental_readRawConfig: readConfig } = await import('wrangler');
  const { rawConfig } = readConfig({ config: join(PROJECT_ROOT, 'wrangler.toml') });
  const main = join(PROJECT_ROOT, rawConfig.main ?? '');
  const vars = { ...rawConfig.vars, ...settings, LOCAL_PORT: String(port) };
  const file = join(PROJECT_ROOT, '.cache', `wrangler-dev-${port}.json`);
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, JSON.stringify({ ...rawConfig, env: undefined, main, vars }), {
    mode: 0o600,
  });
  return file;
}
