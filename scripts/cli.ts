import { Command } from 'commander';
import { readdirSync } from 'node:fs';
import { messageOf } from '#src/log.ts';
import { readDevVars } from './dev-vars.ts';

// The tools would otherwise try the network.
process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
process.env.WRANGLER_SEND_METRICS ??= 'false';
process.env.CLOUDFLARE_CF_FETCH_ENABLED ??= 'false';

// Before any command loads the sites, whose values may depend on it.
process.env.SITE_ENVIRONMENT ||= readDevVars().SITE_ENVIRONMENT ?? '';

const folder = new URL('commands/', import.meta.url);
const names = readdirSync(folder).filter((name) => /^[a-z-]+$/.test(name));
const asked = names.filter((name) => name === process.argv[2]);

const program = new Command('savoy-edge').description('Run, extend and operate the hotel sites.');
for (const name of asked.length > 0 ? asked : names) {
  // Each folder in commands/ exports its own.
  const { command } = (await import(new URL(`${name}/command.ts`, folder).href)) as {
    command: Command;
  };
  program.addCommand(command);
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exit(1);
}
