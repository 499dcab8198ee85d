// Telephone numbers and email addresses, found among whatever an editor typed around them.

/** A run of the typed text. Joined, the parts are the whole text again. */
export interface ContactPart {
  text: string;
  /** The number to dial or the address to write to; missing for the words between them. */
  target?: string;
}

/** A number or address copied from a phone or a document comes with these. */
export const INVISIBLE_MARKS = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
export const EMAIL = /[\p{L}\d][\p{L}\d._%+'-]{0,63}@(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,24}/gu;

const DIGIT_GROUP = /\(?(?:\+ ?\(?)?\d+\)?/g;
const JOINS_GROUPS = /^[^\S\n]*[-‐‑–—./]?[^\S\n]*$/;
/** Within a number that is already long enough, these begin something else. */
const PARTS_NUMBERS = /\/|\s[-‐‑–—.]|\.\s|\s\s|\(/;
/** As in "09.00-18.00", "9-18h", "9:00", "9am" and "24/7". */
const HOURS =
  /(?<![\d.-])\b[012]?\d\.[0-5]\d ?[-–] ?[012]?\d\.[0-5]\d\b(?![-.]\d)|(?<![\d.-])\b(\d\d?-)?\d\d?(:\d\d| ?(h|horas|hours|[ap]m)\b|h\d\d)|\b24\/7\b/gi;
const EXTENSION = /(?<![a-z])(ext[a-zã]{0,6}|ramal|x|#)[.: ]{0,3}\d{1,5}\b/gi;
const FAX = /(?<!tel\w{0,6}\.? ?(?:[/&]|e|and) ?)\b(?:fax\W{0,4}|f ?[.:]\W{0,3})$/i;
const PORTUGUESE = /^(\+?351\d|[2-9])\d{8}$/;
const SHORTEST = 7;
/** The limit of ITU-T E.164. */
const LONGEST = 15;

interface Found {
  start: number;
  end: number;
  target: string;
}

/** Extensions, opening hours, fax numbers and notes stay words. */
export function phoneParts(typed: string): ContactPart[] {
  const text = typed.replace(INVISIBLE_MARKS, '');
  // A short code such as 112 is a number only where no longer one is near.
  const short = /^\s*\d[\d ]{2,6}(?=\s*$|\s*\(\D+$)/.exec(text)?.[0].trimEnd();
  if (short) return partsOf(text, [{ start: 0, end: short.length, target: digitsOf(short) }]);
  const blank = (words: string): string => '_'.repeat(words.length);
  const numbers = digitRuns(text.replace(HOURS, blank).replace(EXTENSION, blank)).filter(
    ({ start, target }) =>
      digitsOf(target).length >= SHORTEST &&
      digitsOf(target).length <= LONGEST &&
      !FAX.test(text.slice(Math.max(0, start - 24), start)),
  );
  // In "+351 291 000 000 / 912 000 000" the country code is meant for both.
  if (numbers[0]?.target.startsWith('+351'))
    for (const number of numbers) number.target = number.target.replace(/^[29]\d{8}$/, '+351$&');
  return partsOf(text, numbers);
}

function digitRuns(text: string): Found[] {
  const runs: Found[] = [];
  for (const { 0: group, index } of text.matchAll(DIGIT_GROUP)) {
    const run = runs.at(-1);
    const end = index + (group.includes('(') ? group : group.replace(')', '')).length;
    if (run && continues(run.target, text.slice(run.end, index).replace(/^\)/, ''), group)) {
      // The trunk zero of "+44 (0)20" is not dialled after a country code.
      const trunk = /^\+\d{1,3}$/.test(run.target) && group.startsWith('(0');
      run.target = international(run.target + digitsOf(group).slice(trunk ? 1 : 0));
      run.end = end;
    } else {
      const start = index + (group.startsWith('(') && !group.endsWith(')') ? 1 : 0);
      const plus = group.includes('+') ? '+' : '';
      runs.push({ start, end, target: international(plus + digitsOf(group)) });
    }
  }
  return runs.map((run) => ({ ...run, target: run.target.replace(/^351\d{9}$/, '+$&') }));
}

function continues(number: string, gap: string, group: string): boolean {
  if (group.includes('+') || !JOINS_GROUPS.test(gap)) return false;
  if (PORTUGUESE.test(number) && !/^351\d{6}$/.test(number)) return false;
  // A spaced slash may follow a country or area code, as in "030 / 1234", but nothing else.
  if (gap.includes('/') && !/^[+0]/.test(number) && gap !== '/') return false;
  const { length } = digitsOf(number);
  if (length + digitsOf(group).length > LONGEST) return false;
  return length < (number.startsWith('+') ? 10 : 9) || !PARTS_NUMBERS.test(gap + group.charAt(0));
}

const digitsOf = (text: string): string => text.replace(/\D/g, '');
const international = (number: string): string => number.replace(/^\+?00/, '+');

export function emailParts(typed: string): ContactPart[] {
  const text = typed.replace(INVISIBLE_MARKS, '');
  const found = [...text.matchAll(EMAIL)].map(({ 0: target, index: start }) => ({
    start,
    end: start + target.length,
    target,
  }));
  return partsOf(text, found);
}

/** The first number alone, spaced as it was typed where that reads the same as it dials. */
export function firstNumber(typed = ''): string | undefined {
  const { text = '', target } = phoneParts(typed).find((part) => part.target) ?? {};
  return text.replaceAll(' ', '') === target ? text : target;
}

export function firstTarget(parts: ContactPart[]): string | undefined {
  return parts.find(({ target }) => target)?.target;
}

function partsOf(text: string, found: Found[]): ContactPart[] {
  const parts = found.flatMap(({ start, end, target }, index) => [
    { text: text.slice(found[index - 1]?.end ?? 0, start) },
    { text: text.slice(start, end), target },
  ]);
  return [...parts, { text: text.slice(found.at(-1)?.end ?? 0) }].filter((part) => part.text);
}
