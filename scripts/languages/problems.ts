// What is wrong with one language's file.
import * as v from 'valibot';
import { UNTRANSLATED } from '#src/i18n/languages.ts';
import { pluralFormsOf } from '#src/i18n/plurals.ts';
import type { Labels } from '#src/i18n/labels.ts';
import type { Message } from '#src/i18n/translate.ts';
import type { DeclaredLabels } from './declared-labels.ts';

const TextSchema = v.pipe(v.string(), v.regex(/\S/));
const EntrySchema = v.union([TextSchema, v.record(v.string(), TextSchema)]);

/** These stand for one number, which a translator may spell out. */
const EXACT_FORMS = ['zero', 'one', 'two'];

export function problemsOf(
  file: Record<string, unknown>,
  culture: string,
  declared: DeclaredLabels,
): string[] {
  const names = Object.keys(file);
  const isUntranslated = (name: string): boolean =>
    JSON.stringify(file[name]).includes(`"${UNTRANSLATED}`);
  const lists = {
    Missing: [...declared.keys()].filter((name) => !Object.hasOwn(file, name)),
    Unknown: names.filter((name) => !declared.has(name)),
    'Still marked TODO': names.filter((name) => declared.has(name) && isUntranslated(name)),
  };
  return [
    ...Object.entries(lists)
      .filter(([, list]) => list.length > 0)
      .map(([title, list]) => `${title}: ${list.join(', ')}`),
    ...[...declared]
      .filter(([name]) => Object.hasOwn(file, name))
      .flatMap(([name, label]) =>
        entryProblems(file[name], label, culture).map((problem) => `${name} ${problem}`),
      ),
  ];
}

function entryProblems(
  entry: unknown,
  { pt, en }: Labels['entries'][string],
  culture: string,
): string[] {
  if (!v.is(EntrySchema, entry)) return ['must be a text that is not empty, or plural forms.'];
  const forms = typeof entry === 'string' ? { other: entry } : entry;
  const [inPt, inEn] = [placeholdersOf(pt), placeholdersOf(en)];
  const isPlural = typeof en !== 'string';
  const allowed = [...inPt, ...inEn, ...(isPlural ? ['{count}'] : [])];
  if (typeof entry !== 'string' && !allowed.includes('{count}'))
    return ['counts nothing, so it must be one text.'];

  const wanted: string[] = isPlural || typeof entry !== 'string' ? pluralFormsOf(culture) : [];
  const possible: string[] = new Intl.PluralRules(culture).resolvedOptions().pluralCategories;
  const given = Object.keys(forms);
  if (
    wanted.some((form) => !given.includes(form)) ||
    given.some((form) => !possible.includes(form))
  )
    return [`must have the plural forms ${wanted.join(', ')}.`];

  return Object.entries(forms).flatMap(([form, text]) => {
    const where = typeof entry === 'string' ? '' : `(${form}) `;
    const used = placeholdersOf(text);
    const lacking = inEn
      .filter((name) => inPt.includes(name) && !used.includes(name))
      .filter((name) => name !== '{count}' || !standsForOneNumber(form, culture));
    return [
      ...lacking.map((name) => `${where}lacks ${name}.`),
      ...used
        .filter((name) => !allowed.includes(name))
        .map((name) => `${where}has ${name}, which nothing fills.`),
    ];
  });
}

/** Not so Russian's `one`, which also serves 21. */
function standsForOneNumber(form: string, culture: string): boolean {
  const rules = new Intl.PluralRules(culture);
  return (
    EXACT_FORMS.includes(form) &&
    [20, 21, 22, 101, 102].every((count) => rules.select(count) !== form)
  );
}

function placeholdersOf(message: Message): string[] {
  const text = typeof message === 'string' ? message : Object.values(message).join(' ');
  return [...new Set(text.match(/\{[^{}]*\}/g))];
}
