// The sites' labels, as Dictionary items. The package keeps track of which texts are editors' own.
import * as v from 'valibot';
import { declaredLabels } from '#scripts/languages/declared-labels.ts';
import { readLanguage, tagsWithFile } from '#scripts/languages/language-files.ts';
import { languageOf, type LanguageFile } from '#src/i18n/languages.ts';
import { overrideOfPlural } from '#src/i18n/plurals.ts';
import { SITES } from '#src/sites/sites.ts';
import type { ManagementApi } from './management.ts';
import type { Plan } from './plan.ts';

const PATH = '/savoy-edge/dictionary';
const KEYS_NAMED = 5;

const ItemSchema = v.object({
  key: v.string(),
  /** It stands below the Savoy Edge item. */
  ours: v.boolean(),
  pushed: v.boolean(),
  texts: v.record(v.string(), v.object({ text: v.string(), edited: v.boolean() })),
});
export type DictionaryItem = v.InferOutput<typeof ItemSchema>;

/** By key, and then by culture. */
type Texts = Record<string, Record<string, string>>;

/** Nothing from an Umbraco without the package, whose Dictionary cannot reach the sites. */
export function readDictionary(api: ManagementApi): Promise<DictionaryItem[] | undefined> {
  return api.find(PATH, v.array(ItemSchema));
}

export function planDictionary(plan: Plan, items?: DictionaryItem[], texts?: Texts): void {
  if (!items) return;
  const declared = texts ?? declaredTexts();
  // Umbraco's keys ignore case.
  const byKey = new Map(items.map((item) => [item.key.toLowerCase(), item]));
  const due: Texts = {};
  const elsewhere: string[] = [];
  for (const [key, wanted] of Object.entries(declared)) {
    const item = byKey.get(key.toLowerCase());
    byKey.delete(key.toLowerCase());
    if (item && !(item.ours && item.key === key)) elsewhere.push(item.key);
    else if (Object.entries(wanted).some((text) => isDue(item, ...text))) due[key] = wanted;
  }
  const keys = Object.keys(due);
  if (keys.length > 0) {
    const summary = `write labels to the Dictionary: ${some(keys)}`;
    plan.changes.push({ summary, method: 'PUT', path: PATH, body: due });
  }
  if (elsewhere.length > 0) {
    plan.notes.push(
      `The sites ignore these Dictionary items, which stand outside "Savoy Edge" or differ from a label's key in case: ${some(elsewhere)}.`,
    );
  }
  const unused = [...byKey.values()].flatMap(({ key, pushed }) => (pushed ? key : []));
  if (unused.length > 0)
    plan.notes.push(`No label has these Dictionary items' keys any more: ${some(unused)}.`);
}

/** An edit that equals our text becomes ours again, and so follows our next change. */
function isDue(item: DictionaryItem | undefined, culture: string, wanted: string): boolean {
  const { text, edited } =
    Object.entries(item?.texts ?? {}).find(
      ([each]) => each.toLowerCase() === culture.toLowerCase(),
    )?.[1] ?? {};
  return edited ? text === wanted : text !== wanted;
}

function declaredTexts(): Texts {
  const files = Object.fromEntries(
    // The build checks each file's values.
    tagsWithFile().map((tag) => [`./languages/${tag}.json`, readLanguage(tag) as LanguageFile]),
  );
  const locales = SITES.flatMap(({ locales }) => locales);
  const texts: Texts = {};
  for (const [key, entry] of declaredLabels()) {
    for (const locale of locales) {
      const { builtIn, translated } = languageOf(locale, files);
      const message = translated(key) ?? entry[builtIn];
      const text =
        typeof message === 'string' ? message : overrideOfPlural(message, locale.culture);
      texts[key] = { ...texts[key], [locale.culture]: text };
    }
  }
  return texts;
}

function some(keys: string[]): string {
  const more = keys.length - KEYS_NAMED;
  return keys.slice(0, KEYS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
