import { exec } from 'node:child_process';
import { cpSync, globSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { PROJECT_ROOT } from '#scripts/project.ts';

const SOURCES = [
  '{demo,modules,public,scripts,src,tests,themes,workers,workshop}',
  '*.{csv,js,json,toml,ts}',
  '.prettier*',
];

/** For a test that writes modules or baselines. It is inside the project, so it finds its packages. */
export function copyProject() {
  mkdirSync(join(PROJECT_ROOT, '.cache'), { recursive: true });
  const root = mkdtempSync(join(PROJECT_ROOT, '.cache/copy-'));
  for (const path of globSync(SOURCES, { cwd: PROJECT_ROOT }))
    cpSync(join(PROJECT_ROOT, path), join(root, path), {
      recursive: true,
      filter: (source) => basename(source) !== 'baselines',
    });

  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|FIGMA|(NODE_ENV|DEV|PROD|MODE|SSR|TEST|FORCE_COLOR)$)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: join(PROJECT_ROOT, 'node_modules/.bin') + delimiter + process.env.PATH,
    NO_COLOR: '1',
  };
  return {
    root,
    run: (line: string, settings = {}) =>
      new Promise<{ ok: boolean; output: string }>((resolve) => {
        const command = line.replace(/^savoy-edge/, 'node scripts/savoy-edge.js');
        exec(command, { cwd: root, env: { ...env, ...settings } }, (error, stdout, stderr) =>
          resolve({ ok: !error, output: stdout + stderr }),
        );
      }),
    remove: () => rmSync(root, { recursive: true }),
  };
}
