import { expect, test } from 'vitest';
import { chooseStories } from '../catalogue.ts';
import { ENTRIES } from '../entries.ts';
import { explainPages, pagesLeftOut } from './notes.ts';

test('a failing page names the modules on it that failed alone', () => {
  const rows = [
    'pages-home--gardens',
    'modules-m08-card-grid--default',
    'modules-m13-accordion--default',
  ].map((story) => ({ story, kind: 'regression', difference: 0.1, failure: 'No.' }));
  explainPages(rows, ENTRIES);
  expect(rows.map(({ failure }) => failure)).toEqual([
    'No. The page holds M08 — Card Grid, which also failed alone.',
    'No.',
    'No.',
  ]);
});

test('a run of one module says so when a page shows it too', () => {
  const notesFor = (...ids) => pagesLeftOut(chooseStories(ENTRIES, ids), ENTRIES);
  expect(notesFor('modules-m08-card-grid')).toEqual([
    expect.stringContaining('--story pages-home'),
  ]);
  expect(notesFor('modules-m08-card-grid', 'pages-home')).toEqual([]);
  expect(notesFor('modules-m13-accordion')).toEqual([]);
});
