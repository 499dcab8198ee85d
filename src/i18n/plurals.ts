import type { Plural } from './translate.ts';

const CATEGORIES: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

const known = new Map<string, Intl.LDMLPluralRule[]>();

/** The forms that a translator must give, in order. French has one more for millions: not asked for. */
export function pluralFormsOf(culture: string): Intl.LDMLPluralRule[] {
  let forms = known.get(culture);
  if (!forms) {
    const rules = new Intl.PluralRules(culture);
    const used = new Set(Array.from({ length: 120 }, (_, count) => rules.select(count)));
    forms = CATEGORIES.filter((form) => used.has(form) || form === 'other');
    known.set(culture, forms);
  }
  return forms;
}

/** An editor writes `one | other` in any language, or each of the culture's forms in order. */
export function pluralOfOverride(override: string, culture: string): Plural {
  const texts = override.split('|').map((text) => text.trim());
  const [one = override, other = one] = texts;
  if (texts.length <= 2) return { one, other };
  const forms = pluralFormsOf(culture).map((form, index) => [form, texts[index] ?? texts.at(-1)]);
  return { one, other, ...Object.fromEntries(forms) };
}

/** A plural, as an editor writes it. */
export function overrideOfPlural(plural: Plural, culture: string): string {
  const own = pluralFormsOf(culture);
  const isSimple = own.every((form) => form === 'one' || form === 'other' || !plural[form]);
  if (isSimple) return `${plural.one} | ${plural.other}`;
  return own.map((form) => plural[form] ?? plural.other).join(' | ');
}
