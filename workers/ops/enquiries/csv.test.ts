import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvOf } from './csv.ts';

async function exported(answers: string[]) {
  const all = answers.map((said, at) => ({
    id: answers.length - at,
    receivedAt: 0,
    answers: { said },
  }));
  const pageBefore = async (before = Infinity) => all.filter(({ id }) => id < before).slice(0, 2);
  const csv = (await Array.fromAsync(csvOf(['said'], pageBefore))).join('');
  expect(csv[0]).toBe('\uFEFF');
  return Papa.parse(csv, { header: true, skipEmptyLines: true }).data.map(({ said }) => said);
}

test('what a spreadsheet would calculate or round is marked as text', async () => {
  const answers = ['=1+1', ' @SUM(A1)', '-1\n+2', '＝1', '+351 291', '0291', '351291000000'];
  expect(await exported(answers)).toEqual(answers.map((answer) => `'${answer}`));
});

test('any other answer comes back as it was typed, across pages', async () => {
  const answers = ['João "Zé", D’Ávila', 'two\nlines', 'a=b', '2', '0', '2027-01-02', ''];
  expect(await exported(answers)).toEqual(answers);
});
