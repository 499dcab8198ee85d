// The decisions alone. tests/contract/upgrade.test.ts converts a real Umbraco.
import { expect, test } from 'vitest';
import { planShare, refusalOf } from './plan-share.ts';

const [PT, EN] = ['pt-PT', 'en-GB'];

/** Each culture has `[state, draft value, published value]`. */
function share(cultures, { editor = { kind: 'text' }, place, overwrite } = {}) {
  const entries = Object.entries(cultures);
  const values = (at) =>
    entries.map(([culture, row]) => ({ alias: 'fact', culture, value: row[at] ?? row[1] }));
  const page = {
    ...{ id: 'id', documentType: { id: 'type' }, place, values: values(1), published: values(2) },
    variants: entries.map(([culture, [state]]) => ({ culture, state, name: 'Suite' })),
  };
  const plan = {
    changes: [{ summary: 'convert' }],
    unshared: [{ typeId: 'type', alias: 'fact', editor }],
  };
  const sharing = { pages: [page], defaultCulture: PT, overwrite };
  const obstacles = planShare(plan, sharing);
  const steps = plan.changes.map(({ summary }) => summary.split(' ')[0]);
  return { ...obstacles, steps, refused: refusalOf(obstacles, sharing) !== undefined };
}

test.each([
  ['the same text', 'a', 'a', { kind: 'text' }],
  ['two ways of being empty', [], null, { kind: 'image' }],
  ['off, and never touched', false, null, { kind: 'toggle', default: false }],
  ['one picture, picked twice', [{ key: '1', mediaKey: 'm' }], [{ key: '2', mediaKey: 'm' }], {}],
])('%s is no difference', (_, pt, en, editor) => {
  const result = share({ [PT]: ['Published', pt], [EN]: ['Published', en] }, { editor });
  expect(result).toMatchObject({ differences: [], refused: false, steps: ['convert'] });
});

test.each([
  [['Published', 'a'], ['Published', 'b'], 'fact: pt-PT "a"; en-GB "b"'],
  [['Published', 'a'], ['Published', ''], 'fact: pt-PT "a"; en-GB empty'],
  [['Published', 'a'], ['Draft', 'b'], 'fact: pt-PT "a"; en-GB "b"'],
  [['Published', 'a'], ['PublishedPendingChanges', 'a', 'b'], 'as published: pt-PT "a"; en-GB "b"'],
])('%j beside %j is listed, and stops the push unless it may overwrite', (pt, en, line) => {
  const differences = [expect.stringContaining(line)];
  expect(share({ [EN]: en, [PT]: pt })).toMatchObject({ differences, refused: true });
  expect(share({ [EN]: en, [PT]: pt }, { overwrite: true })).toMatchObject({
    differences,
    refused: false,
  });
});

test.each([
  [{ [EN]: ['Published', 'a'] }, ['carry', 'convert', 'publish']],
  [{ [EN]: ['Draft', 'a'] }, ['carry', 'convert']],
  [{ [EN]: ['Published', ''] }, ['convert']],
  [{ [PT]: ['Draft', 'a'], [EN]: ['Published', 'a'] }, ['convert', 'publish']],
])('%j keeps its value through %j', (cultures, steps) => {
  expect(share(cultures)).toMatchObject({ steps, refused: false });
});

test('an editor’s unpublished changes are never published along the way', () => {
  const result = share({ [EN]: ['PublishedPendingChanges', 'a'] }, { overwrite: true });
  expect(result).toMatchObject({ pending: ['"Suite" (id) in en-GB'], refused: true });
});

test('a value that cannot be carried over is listed', () => {
  expect(share({ [EN]: ['Trashed', 'a'] }, { place: 'in the recycle bin' })).toMatchObject({
    differences: ['"Suite" (id), in the recycle bin, fact: only en-GB "a"'],
    refused: true,
  });
});
