import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const SCRIPT = fileURLToPath(new URL('outsized.ts', import.meta.url));

// Each runs in a process of its own, which is killed past a Worker's memory or after a minute.
test.each([
  ['endless', 'is over 8000000 bytes'],
  ['long markup', 'is longer than 500000 characters'],
  ['long JSON', 'is longer than 500000 characters'],
  ['deep markup', 'nests deeper than 64 elements'],
  ['deep JSON', 'nests deeper than 64 elements'],
  ['deep blocks', 'Expected rich text'],
])('an answer that is %s is refused by name', async (answer, refusal) => {
  const args = ['--max-old-space-size=128', SCRIPT, answer];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 60_000 });
  expect(stdout).toContain(refusal);
});
