import { UNTRANSLATED, type LanguageFile } from '#src/i18n/languages.ts';
import { pluralFormsOf } from '#src/i18n/plurals.ts';
import type { DeclaredLabels } from './declared-labels.ts';

/** Every label in English, marked as untranslated, in the plural forms of that language. */
export function starterOf(tag: string, declared: DeclaredLabels): LanguageFile {
  const entries = [...declared].map(([name, { en }]) => {
    if (typeof en === 'string') return [name, UNTRANSLATED + en];
    const forms = pluralFormsOf(tag).map((form) => [form, UNTRANSLATED + (en[form] ?? en.other)]);
    return [name, Object.fromEntries(forms)];
  });
  return Object.fromEntries(entries);
}
