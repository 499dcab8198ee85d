import { expect, test } from 'vitest';
import { demoIndex } from './demo-index.ts';
import { HELD_OUT, TUNING } from './queries.ts';

// The types that the queries were labelled against: a page of another may be as good an answer.
const contentTypes = [
  ...['homePage', 'contentPage', 'contactPage'],
  ...['roomsListPage', 'roomDetailPage', 'diningListPage', 'diningDetailPage'],
];
const store = await demoIndex();

// Each floor leaves room for a few changes to the demo's text.
test.each([
  ['tuning', 0.85, TUNING],
  ['held-out', 0.7, HELD_OUT],
])('of the %s queries, at least %d have a right page in the top three', (name, floor, queries) => {
  const missed = Object.entries(queries).flatMap(([where, labelled]) => {
    const [site, locale] = where.split(' ');
    return labelled.flatMap(([query, right]) => {
      const { items } = store.search({ query, site, locale, page: 1, pageSize: 3, contentTypes });
      const names = items.map((item) => item.name);
      return names.some((each) => right.test(each)) ? [] : `${query} → ${names.join(', ')}`;
    });
  });
  const total = Object.values(queries).flat().length;
  const report = [`${name}: ${total - missed.length} of ${total}. Missed:`, ...missed].join('\n');
  if (process.env.SEARCH_REPORT) console.log(report);
  expect(1 - missed.length / total, report).toBeGreaterThanOrEqual(floor);
});
