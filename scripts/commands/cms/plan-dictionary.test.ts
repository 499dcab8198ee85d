import { expect, test } from 'vitest';
import { planDictionary } from './plan-dictionary.ts';

const BOOK = { 'header.book': { 'pt-PT': 'Reservar', 'en-GB': 'Book' } };

function planned(items, texts?) {
  const plan = { changes: [], kept: [], notes: [] };
  planDictionary(plan, items, texts);
  return { written: plan.changes[0]?.body, notes: plan.notes };
}

const item = (english, more = {}) => ({
  key: 'header.book',
  ours: true,
  pushed: true,
  texts: { 'pt-pt': { text: 'Reservar', edited: false }, ...(english && { 'en-GB': english }) },
  ...more,
});

test('an empty Dictionary gets every label, with a plural as an editor writes it', () => {
  const { written } = planned([]);
  expect(written).toMatchObject(BOOK);
  expect(Object.values(written).map((texts) => texts['en-GB'])).toContainEqual(
    expect.stringMatching(/^\{count\} .+ \| \{count\} .+/),
  );
});

test('an Umbraco without the package gets none', () => {
  expect(planned(undefined)).toEqual({ written: undefined, notes: [] });
});

test.each([
  ['is as we wrote it', { text: 'Book', edited: false }, undefined],
  ['was edited', { text: 'Reserve', edited: true }, undefined],
  ['was emptied', { text: '', edited: true }, undefined],
  ['is an earlier one of ours', { text: 'Book now', edited: false }, BOOK],
  ['is missing', undefined, BOOK],
  ['is ours, but came from another Umbraco', { text: 'Book', edited: true }, BOOK],
])('a text that %s is written only if nobody loses by it', (_, english, written) => {
  expect(planned([item(english)], BOOK)).toEqual({ written, notes: [] });
});

test.each([{ ours: false }, { key: 'Header.Book' }])('%o is left alone, and named', (more) => {
  const { written, notes } = planned([item(undefined, more)], BOOK);
  expect([written, notes]).toEqual([undefined, [expect.stringMatching(/ignore.*header\.book/i)]]);
});

test('a label that is no longer declared is named, and an editor’s own item is not', () => {
  const items = [item(undefined), item(undefined, { key: 'app.welcome', pushed: false })];
  expect(planned(items, {}).notes).toEqual([expect.stringMatching(/any more: header\.book\.$/)]);
});
