import { expect, test } from 'vitest';
import { recipientProblems } from './recipients.ts';

const many = Array.from({ length: 51 }, (_, number) => `desk${number}@example.com`);

test.each([
  [['Ana Silva <ana@example.com>; rui@example.com'], []],
  [['reception', 'ana at example.com'], ['form.noRecipient']],
  [
    ['ana@example.com, rui@example', 'Spa desk'],
    ['form.badRecipient', 'form.badRecipient'],
  ],
  [many, ['form.tooManyRecipients']],
])('recipients %# give their notices', (lines, codes) => {
  expect(recipientProblems(lines).map(({ code }) => code)).toEqual(codes);
});
