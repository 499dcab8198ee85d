import { defineProblems, type Problem } from '../notices/problem.ts';
import { isEmail } from './answers-schema.ts';

/** Cloudflare's limit for one email. */
const MAX_RECIPIENTS = 50;

const problems = defineProblems('form', {
  noRecipient: {
    severity: 'error',
    pt: 'Nenhum destes é um endereço de email, por isso os pedidos são guardados mas ninguém os recebe. Escreva um endereço em cada linha.',
    en: 'None of these is an email address, so enquiries are kept but nobody gets them. Write one address on each line.',
  },
  badRecipient: {
    severity: 'error',
    pt: '«{typed}» não é um endereço de email, por isso não recebe os pedidos. Corrija-o ou apague-o.',
    en: '"{typed}" is not an email address, so it gets no enquiries. Correct it, or delete it.',
  },
  tooManyRecipients: {
    severity: 'error',
    pt: 'Só os primeiros {max} endereços recebem os pedidos. Use uma lista de distribuição.',
    en: 'Only the first {max} addresses get the enquiries. Use a mailing list.',
  },
});

/** Editors also paste lists such as `Ana <ana@example.com>; rui@example.com`. */
const wordsOf = (line: string): string[] => line.split(/[\s,;:<>]+/);
const allIn = (lines: readonly string[]): string[] => [
  ...new Set(lines.flatMap(wordsOf).filter(isEmail)),
];

export function addressesIn(lines: readonly string[]): string[] {
  return allIn(lines).slice(0, MAX_RECIPIENTS);
}

export function recipientProblems(lines: readonly string[]): Problem[] {
  const { length } = allIn(lines);
  if (length === 0) return [problems.noRecipient()];
  const bad = lines.flatMap((line) => {
    const meant = wordsOf(line).filter((word) => word.includes('@'));
    return meant.length > 0 ? meant.filter((word) => !isEmail(word)) : line;
  });
  return [
    ...bad.map((typed) => problems.badRecipient({ typed })),
    ...(length > MAX_RECIPIENTS ? [problems.tooManyRecipients({ max: MAX_RECIPIENTS })] : []),
  ];
}
