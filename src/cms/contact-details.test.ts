import { expect, test } from 'vitest';
import { emailParts, firstNumber, phoneParts } from './contact-details.ts';

const targets = (parts) => parts.flatMap(({ target }) => target ?? []).join(' ');

test.each([
  ['+351 291 000 000 ext. 204', '+351291000000'],
  ['+351 291 000 000 x204', '+351291000000'],
  ['+351 291 000 000 - 204', '+351291000000'],
  ['+351 291 000 000/1/2', '+351291000000'],
  ['+351291000000#204', '+351291000000'],
  ['(+351) 291 000 000 (chamada para a rede fixa nacional)', '+351291000000'],
  ['+ 351 291.000.000 (24h)', '+351291000000'],
  ['+(351) 291–000–000', '+351291000000'],
  ['00351 291 000 000', '+351291000000'],
  ['(00351) 291 000 000', '+351291000000'],
  ['00 351 291 000 000', '+351291000000'],
  ['351 291 000 000', '+351291000000'],
  ['\u202a+351\u00a0291\u00a0000\u00a0000\u202c', '+351291000000'],
  ['Receção 24h: 291 000 000, 09.00-18.00', '291000000'],
  ['Reservas (+351 291 000 000)', '+351291000000'],
  ['+351 291 000 000 / 912 000 000', '+351291000000 +351912000000'],
  ['+351 291 000 000 ext. 204 / 912 000 000', '+351291000000 +351912000000'],
  ['291 000 000 extensão 204 912 000 000', '291000000 912000000'],
  ['291 000 000 - 204 / 912 000 000', '291000000 912000000'],
  ['291 000 000 912 000 000', '291000000 912000000'],
  ['+351 291 000 000 ou +44 (0)20 7946 0000', '+351291000000 +442079460000'],
  ['0044 (0) 20 7946 0000 / 020 7946 0001', '+442079460000 02079460001'],
  ['+44 20 7946 0000 (9 to 5)', '+442079460000'],
  ['+44 20 7946 0000 24h', '+442079460000'],
  ['+49 (030) 1234/5678', '+493012345678'],
  ['+39 06 0000 0000', '+390600000000'],
  ['+1 (555) 010-0000 ext 12', '+15550100000'],
  ['Fax: 291 000 001 | Tel: 291 000 000', '291000000'],
  ['F. 291 000 001 T. 291 000 000', '291000000'],
  ['Tel/Fax: 291 000 000', '291000000'],
  ['112', '112'],
  ['Ask at reception, ext. 9', ''],
])('in %j one dials %j', (typed, numbers) => {
  const parts = phoneParts(typed);
  expect(targets(parts)).toBe(numbers);
  expect(parts.map(({ text }) => text).join('')).toBe(typed.replace(/[\u202a\u202c]/g, ''));
});

test.each([
  ['a@example.com; b@example.pt', 'a@example.com b@example.pt'],
  ['Reservas <reservas@example.com> / spa@example.com.', 'reservas@example.com spa@example.com'],
  ["mailto:o'a@example.com", "o'a@example.com"],
  ['a at example dot com', ''],
])('in %j one writes to %j', (typed, addresses) => {
  expect(targets(emailParts(typed))).toBe(addresses);
});

test('structured data gets the first number alone', () => {
  expect(firstNumber('+351 291 000 000 ext. 204 / 912 000 000')).toBe('+351 291 000 000');
  expect(firstNumber('0044 (0)20 7946 0000')).toBe('+442079460000');
  expect(firstNumber('Ask at reception')).toBeUndefined();
});
