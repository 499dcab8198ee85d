import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SETTING_NAMES } from '#workers/runtime/settings.ts';
import { DEV_VARS, readDevVars } from '../dev-vars.ts';

export type LocalSettings = Record<string, string | undefined>;

const GENERATED = ['REVALIDATE_SECRET', 'OPS_TOKEN', 'CACHE_TOKEN', 'PREVIEW_SECRET'];
/** Common names in a shell, where they mean something else. wrangler.toml sets them. */
const FIXED = ['ENVIRONMENT', 'PAGE_CACHE'];

/** From the environment, or else from `.dev.vars` in the current folder. */
export function readLocalSettings(): LocalSettings {
  const file = readDevVars();
  return Object.fromEntries(
    SETTING_NAMES.filter((name) => !FIXED.includes(name)).flatMap((name) => {
      const value = process.env[name] || file[name];
      return value ? [[name, value]] : [];
    }),
  );
}

/** New secrets are saved, so that the other subcommands and the next start use the same ones. */
export function localSettingsWithSecrets(): LocalSettings {
  const settings = readLocalSettings();
  const made = Object.entries(randomSecrets()).filter(([name]) => !settings[name]);
  if (made.length > 0) {
    const lines = made.map(([name, value]) => `${name}=${value}\n`).join('');
    appendFileSync(resolve(DEV_VARS), `\n# Random, and for this machine only.\n${lines}`, {
      mode: 0o600,
    });
  }
  return { ...settings, ...Object.fromEntries(made) };
}

export function randomSecrets(): Record<string, string> {
  return Object.fromEntries(GENERATED.map((name) => [name, randomSecret()]));
}

export function randomSecret(): string {
  return randomBytes(24).toString('hex');
}
