// Sorts the test files by a rule, so that a new one needs no entry anywhere.
import { globSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { PROJECT_ROOT } from '../project.ts';

export type TestKind = 'unit' | 'unit-isolated' | 'integration';

const STARTS_SOMETHING =
  /from '[^']*(project-copy|stack|child_process|miniflare|eslint|playwright)[^']*'|launchBrowser/;
const CHANGES_SHARED_STATE =
  /\bvi\s*\.(mock|doMock|stub|spyOn|useFakeTimers|setSystemTime|resetModules)/;

/** `path` is from the project's root. Plain unit tests share their modules, which saves most of their time. */
function kindOf(path: string, source: string): TestKind {
  if (/^tests\/.+\//.test(path) || STARTS_SOMETHING.test(source)) return 'integration';
  return CHANGES_SHARED_STATE.test(source) ? 'unit-isolated' : 'unit';
}

export function testFiles(kind: TestKind): string[] {
  const skipped = /^(node_modules|dist|umbraco\/(host|data|package)|tests\/released\/\d[^/]*)$/;
  const slashed = (path: string): string => path.replaceAll(sep, '/');
  return globSync('**/*.test.{ts,tsx}', {
    cwd: PROJECT_ROOT,
    exclude: (path: string) => skipped.test(slashed(path)) || basename(path) === 'baselines',
  })
    .map(slashed)
    .filter((path) => kindOf(path, readFileSync(join(PROJECT_ROOT, path), 'utf8')) === kind);
}
