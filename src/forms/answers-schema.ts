// The one schema of a form. The server imports it, and the browser fetches it on first use.
import * as v from 'valibot';
import type { Translate } from '../i18n/translate.ts';
import type { FormLabel } from './forms.labels.ts';
import { isBox, MAX_LENGTH, TICKED, type Answers, type Errors, type Question } from './question.ts';

// valibot's own email() refuses o'neill@ and accented domains.
const EMAIL =
  /^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@([\p{L}\p{N}][\p{L}\p{N}-]*\.)+\p{L}[\p{L}\p{N}-]+$/u;
const PHONE = /^\(?\+?[ ()./\p{Pd}]*(\d[ ()./\p{Pd}]*){6,17}((, ?)?(ext\.?|x) ?\d{1,6})?$/iu;

export function isEmail(value: string): boolean {
  return value.length <= MAX_LENGTH.line && EMAIL.test(value);
}

/** Date.parse takes 30 February for a day in March. */
function isDate(value: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.startsWith(value);
}

/** Control characters go, and line breaks too where they have no place. */
export function tidy(value: string, type: Question['type']): string {
  const lines = value.split(/\r\n?|\n/).map((line) => line.replace(/\p{Cc}/gu, ' '));
  const text = lines.join(type === 'longText' ? '\n' : ' ').normalize();
  // A number or address copied from a phone's contacts comes with invisible marks.
  const copied = type === 'phone' || type === 'email';
  return (copied ? text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ') : text).trim();
}

function schemaOf(question: Question, t: Translate<FormLabel>): v.GenericSchema<string, string> {
  const { type, required, options = [] } = question;
  const box = isBox(question);
  const max = type === 'longText' ? MAX_LENGTH.longText : MAX_LENGTH.line;
  const format = (kind: FormLabel, test: (value: string) => boolean): v.GenericValidation<string> =>
    v.check((value) => type !== kind || !value || test(value), t(kind));
  return v.pipe(
    v.string(),
    v.transform((value) =>
      box ? (/^(yes|on|true|1)$/i.test(value) ? TICKED : '') : tidy(value, type),
    ),
    v.check(
      (value) => !required || value !== '',
      t(box ? 'unticked' : type === 'select' ? type : 'missing'),
    ),
    v.check((value) => type === 'select' || value.length <= max, t('tooLong', { max })),
    format('email', isEmail),
    format('phone', (value) => PHONE.test(value)),
    format('date', isDate),
    format('select', (value) => options.some((option) => tidy(option, type) === value)),
  );
}

export type Checked = { answers: Answers; errors?: undefined } | { errors: Errors };

/** Answers to questions that the form does not ask are dropped. */
export function checkAnswers(
  questions: readonly Question[],
  given: Answers,
  t: Translate<FormLabel>,
): Checked {
  const each = <Value>(valueOf: (question: Question) => Value): Record<string, Value> =>
    Object.fromEntries(questions.map((question) => [question.name, valueOf(question)]));
  const result = v.safeParse(
    v.object(each((question) => schemaOf(question, t))),
    each(({ name }) => given[name] ?? ''),
    { abortPipeEarly: true },
  );
  if (result.success) return { answers: result.output };
  return {
    errors: Object.fromEntries(
      result.issues.map(({ path, message }) => [path?.[0].key, [message]]),
    ),
  };
}
