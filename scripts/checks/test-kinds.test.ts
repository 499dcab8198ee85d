import { expect, test } from 'vitest';
import { testFiles } from './test-kinds.ts';

test('a test file is sorted by where it is, and by what it starts or replaces', () => {
  expect(testFiles('unit')).toContain('src/i18n/labels.test.ts');
  expect(testFiles('unit-isolated')).toContain('workshop/pixels/judge.test.ts');
  expect(testFiles('integration')).toEqual(
    expect.arrayContaining(['tests/soak/soak.test.ts', 'scripts/commands/new/new.test.ts']),
  );
  expect(testFiles('integration').filter((path) => /released\/\d|node_modules/.test(path))).toEqual(
    [],
  );
});
