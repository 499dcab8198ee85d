import { expect, test } from 'vitest';
import { formatFile } from './format-file.ts';

test.each([
  [undefined, 'en-GB', 'PDF'],
  [640, 'en-GB', 'PDF, 1 kB'],
  [999_999, 'en-GB', 'PDF, 1 MB'],
  [2_440_000, 'pt-PT', 'PDF, 2,4 MB'],
])('%s bytes in %s are "%s"', (bytes, culture, words) => {
  expect(formatFile({ extension: 'pdf', bytes }, culture).replace('\u00a0', ' ')).toBe(words);
});
