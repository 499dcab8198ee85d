import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PROJECT_ROOT } from './project.ts';

export const BUILT_CONFIG = join(PROJECT_ROOT, 'dist/server/wrangler.json');

const STAMP = join(PROJECT_ROOT, 'dist/.sources');
const SOURCES = [
  '{workers,src,modules,themes,public}/**/*',
  '*.{csv,toml}',
  'astro.config.ts',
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
  build();
  writeFileSync(STAMP, sources);
}

/** The environment is fixed at build time. Without one, the build is local. */
export function build(environment?: string): void {
  const astro = new URL('bin/astro.mjs', import.meta.resolve('astro/package.json'));
  // A test runner's variables would make this a development build.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|CLOUDFLARE_ENV$|(DEV|PROD|MODE|SSR|TEST|BASE_URL)$)/.test(name),
  );
  const result = spawnSync(process.execPath, [fileURLToPath(astro), 'build'], {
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
