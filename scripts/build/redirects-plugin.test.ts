import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { redirectsPlugin } from './redirects-plugin.ts';

const folder = mkdtempSync(join(tmpdir(), 'redirects-'));
afterAll(() => rmSync(folder, { recursive: true }));

function load(name, text) {
  if (text) writeFileSync(join(folder, name), text);
  const plugin = redirectsPlugin(join(folder, name));
  return plugin.load.call({ addWatchFile: () => undefined }, plugin.resolveId('virtual:redirects'));
}

test('a loop fails the build, which names the file and the line', () => {
  expect(() => load('loop.csv', 'from,to\n/a,/b\n/b,/a\n')).toThrow(/loop\.csv.*\nline 2: A loop/);
});

test('the module is one string, so the Worker builds nothing at start-up', () => {
  expect(load('good.csv', 'from,to\n/a,/b\n')).toMatch(/^export const table = "[^"]+";$/);
  expect(load('absent.csv')).toBe('export const table = "";');
});
