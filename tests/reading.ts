import { readingOf } from '#src/page/context.ts';
import { examplePage } from '#src/page/example-page.ts';

/** Reads one stored value as Savoy Palace's English site would. */
export function readValue(field, value, example = {}) {
  const reports = [];
  const page = examplePage({
    ...example,
    log: (_, __, { field, problem }) => reports.push(`${field}: ${problem}`),
  });
  return { value: field.read({ x: value }, 'x', readingOf(page, 'test'), 'x'), reports };
}

/** The notices that an editor gets for that value. */
export function noticesOfValue(field, value, example = {}) {
  const page = examplePage(example);
  field.read({ x: value }, 'x', readingOf(page, 'test'), 'x');
  return page.notices;
}
