import { expect, test } from 'vitest';
import { overruns, piecesOf } from './budgets.ts';

const script = (source, imports = [], lazyImports = []) => ({ source, imports, lazyImports });
const graph = {
  renderer: script('node_modules/@astrojs/react/dist/client.js', ['react']),
  react: script(undefined),
  store: script(undefined, ['react']),
  dates: script(undefined),
  island: script('Bar.client.tsx', ['react', 'store'], ['calendar']),
  calendar: script('Calendar.tsx', ['react', 'store', 'dates']),
};
const BYTES = {
  renderer: 60_000,
  react: 3000,
  store: 2000,
  dates: 1500,
  island: 1000,
  calendar: 4000,
};
const problems = (sources, bytes = {}) =>
  overruns(
    piecesOf({
      graph,
      bytesOf: (file) => ({ ...BYTES, ...bytes })[file],
      sourceOf: (path) => sources[path] ?? '',
    }),
  );

test('a piece that loads on first use must state a budget, for what it alone brings', () => {
  expect(problems({})).toEqual([
    'Calendar.tsx loads on first use, and states no budget. Begin it with "// @budget 6 KB".',
  ]);
  expect(problems({ 'Calendar.tsx': '// @budget 5.5 KB' })).toEqual([]);
  expect(problems({ 'Calendar.tsx': '// @budget 5 KB' })).toEqual([
    'Calendar.tsx adds 5500 bytes, and its budget is 5000.',
  ]);
});

test('an island has a budget without stating one, and may state another', () => {
  const sources = { 'Calendar.tsx': '// @budget 6 KB' };
  expect(problems(sources, { island: 10_001 })).toEqual([
    'Bar.client.tsx adds 12001 bytes, and its budget is 12000.',
  ]);
  expect(
    problems({ ...sources, 'Bar.client.tsx': '// @budget 13 KB' }, { island: 10_001 }),
  ).toEqual([]);
});
