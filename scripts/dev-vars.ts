import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

export const DEV_VARS = '.dev.vars';

/** From the current folder. */
export function readDevVars(): Record<string, string | undefined> {
  return existsSync(DEV_VARS)
    ? parseEnv(readFileSync(DEV_VARS, 'utf8').replace(/^\uFEFF/, ''))
    : {};
}
