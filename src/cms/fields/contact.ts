import { defineProblems } from '#src/notices/problem.ts';
import { emailParts, firstTarget, phoneParts } from '../contact-details.ts';
import { notify, type Field, type FieldOptions } from './field.ts';
import { text } from './plain.ts';

const problems = defineProblems('contact', {
  phone: {
    severity: 'warning',
    pt: 'Não há em «{typed}» um número que se possa marcar, por isso aparece só como texto. Escreva-o como +351 291 000 000.',
    en: 'There is no number to dial in "{typed}", so it is shown as plain text. Type it like +351 291 000 000.',
  },
  email: {
    severity: 'warning',
    pt: 'Não há em «{typed}» um endereço de email, por isso aparece só como texto. Escreva-o como nome@example.com.',
    en: 'There is no email address in "{typed}", so it is shown as plain text. Type it like name@example.com.',
  },
});

/** Text that should hold one or more telephone numbers or email addresses, among any notes. */
export function contactDetail(
  kind: 'phone' | 'email',
  options: FieldOptions = {},
): Field<string | undefined> {
  const field = text({ shared: true, ...options });
  const partsOf = kind === 'phone' ? phoneParts : emailParts;
  return {
    ...field,
    read(source, alias, reading, path) {
      const typed = field.read(source, alias, reading, path);
      if (typed && !firstTarget(partsOf(typed))) notify(reading, path, problems[kind]({ typed }));
      return typed;
    },
  };
}
