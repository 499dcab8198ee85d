import { expect, test } from 'vitest';
import { checkAnswers } from './answers-schema.ts';
import type { Question } from './question.ts';

function check(type: Question['type'], value: string, required = false) {
  const question = { name: 'q', label: 'Q', type, required, options: ['Casamento', 'Reunião'] };
  return checkAnswers([question], { q: value, unasked: 'x' }, (key) => key);
}

test.each<[Question['type'], string, string?]>([
  ['text', "Conceição d’Ávila-O'Neill"],
  ['text', '山田 太郎'],
  ['text', ' Ana\r\nBcc: x\u001b ', 'Ana Bcc: x'],
  ['email', "o'neill+hotel@mail.example.co.uk"],
  ['email', 'joão@exemplo.pt'],
  ['email', ' ana@example.com ', 'ana@example.com'],
  ['phone', '+351 291 000 000'],
  ['phone', '(+351) 291000000'],
  ['phone', '+44 (0)20 7946–0000'],
  ['phone', '0049 30/1234.567'],
  ['phone', '+1 (555) 010-0000 ext. 12'],
  ['phone', '\u202a+351\u00a0291000000\u202c', '+351 291000000'],
  ['longText', 'one\r\n\r\ntwo', 'one\n\ntwo'],
  ['longText', 'x'.repeat(5000)],
  ['select', 'Reunia\u0303o', 'Reunião'],
  ['date', '2028-02-29'],
  ['checkbox', 'on', 'yes'],
  ['checkbox', 'false', ''],
  ['date', ''],
])('a %s takes %j', (type, value, kept = value) => {
  expect(check(type, value)).toEqual({ answers: { q: kept } });
});

test.each<[Question['type'], string, string]>([
  ['text', ' \n ', 'missing'],
  ['text', 'x'.repeat(255), 'tooLong'],
  ['longText', 'x'.repeat(5001), 'tooLong'],
  ['email', 'ana@example', 'email'],
  ['email', 'ana..b@example.com', 'email'],
  ['email', 'ana@example.com, rui@example.com', 'email'],
  ['email', 'ana@example.com\nBcc: rui@example.com', 'email'],
  ['phone', '12345', 'phone'],
  ['phone', 'call me', 'phone'],
  ['select', 'Batizado', 'select'],
  ['select', '', 'select'],
  ['date', '2027-02-29', 'date'],
  ['date', '2027-13-01', 'date'],
  ['date', '01/02/2027', 'date'],
  ['consent', 'false', 'unticked'],
])('a required %s refuses %j as %s', (type, value, problem) => {
  expect(check(type, value, true)).toEqual({ errors: { q: [problem] } });
});
