import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Environment } from '#src/sites/site.ts';
import { checkTemplates } from './content-model.ts';
import { PROJECT_ROOT } from './project.ts';

export const BUILT_CONFIG = builtConfigIn(join(PROJECT_ROOT, 'dist'));

const STAMP = join(PROJECT_ROOT, 'dist/.sources');
/** Every build points a bare `wrangler` command at itself through this file. */
const WRANGLER_POINTER = join(PROJECT_ROOT, '.wrangler/deploy/config.json');
const SOURCES = [
  '{workers,src,modules,themes,public}/**/*',
  '*.{csv,toml}',
  'astro.config.ts',
  'scripts/{build,commands/redirects}/*',
  'package.json',
];

/** Builds for the local environment, unless `dist/` already holds a build of these very sources. */
export function ensureBuilt(): void {
  const hash = createHash('sha256');
  const files = globSync(SOURCES, { cwd: PROJECT_ROOT, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(test|stories)\./.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort()) hash.update(file).update(readFileSync(file));
  const sources = hash.digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources) return;
  console.log('Building…');
  runAstro();
  writeFileSync(STAMP, sources);
}

export function builtConfigIn(folder: string): string {
  return join(folder, 'server/wrangler.json');
}

/** Builds into a folder of its own, and leaves `dist/` and whatever runs from it alone. */
export function build({ environment, folder }: { environment: Environment; folder: string }): void {
  const pointer = existsSync(WRANGLER_POINTER) ? readFileSync(WRANGLER_POINTER) : undefined;
  try {
    runAstro(environment === 'local' ? undefined : environment, ['--outDir', folder]);
  } finally {
    if (pointer) writeFileSync(WRANGLER_POINTER, pointer);
    else rmSync(WRANGLER_POINTER, { force: true });
    // The build copies the local secrets here, and this folder may be handed on.
    rmSync(join(folder, 'server/.dev.vars'), { force: true });
  }
}

/** The environment is fixed at build time. Without one, the build is local. */
function runAstro(environment?: string, args: string[] = []): void {
  checkTemplates();
  const astro = new URL('bin/astro.mjs', import.meta.resolve('astro/package.json'));
  // A test runner's variables would make this a development build.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|CLOUDFLARE_ENV$|(DEV|PROD|MODE|SSR|TEST|BASE_URL)$)/.test(name),
  );
  const result = spawnSync(process.execPath, [fileURLToPath(astro), 'build', ...args], {
    cwd: PROJECT_ROOT,
    env: {
      ...Object.fromEntries(inherited),
      NODE_ENV: 'production',
      ...(environment && { CLOUDFLARE_ENV: environment }),
    },
    encoding: 'utf8',
  });
  if (result.status !== 0) throw new Error(`The build failed.\n${result.stdout}${result.stderr}`);
}
