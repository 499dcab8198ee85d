import type { Locale } from '../sites/site.ts';
import { languageOf } from './languages.ts';
import { pluralOfOverride } from './plurals.ts';
import { translator, type Message, type Translate, type Translations } from './translate.ts';

export interface Labels<Key extends string = string> {
  /** An editor overrides a label as `<group>.<key>`. */
  group: string;
  entries: Record<Key, { pt: Message; en: Message }>;
}

/** Who is reading: a page's context fits. */
export interface Audience {
  locale: Locale;
  /** From the Dictionary and the site root. A plural is written `one form | other form`. */
  labelOverrides: Readonly<Record<string, string>>;
}

/** Goes in a `*.labels.ts` file, exported as `labels`. A missing translation is a type error. */
export function defineLabels<Key extends string>(
  group: string,
  entries: Labels<Key>['entries'],
): Labels<Key> {
  return { group, entries };
}

/** For an island's props. A label that its language's file lacks reads in English. */
export function translationsOf<Key extends string>(
  { group, entries }: Labels<Key>,
  { locale, labelOverrides }: Audience,
): Translations<Key> {
  // Filled below for every key of `entries`.
  const messages = {} as Record<Key, Message>;
  const { builtIn, translated } = languageOf(locale);
  for (const key in entries) {
    const name = `${group}.${key}`;
    const own = entries[key][builtIn];
    const override = labelOverrides[name];
    if (!override) messages[key] = translated(name) ?? own;
    else if (typeof own === 'string') messages[key] = override;
    else messages[key] = pluralOfOverride(override, locale.culture);
  }
  return { culture: locale.culture, messages };
}

/** For `.astro` files and the Worker. */
export function translate<Key extends string>(
  labels: Labels<Key>,
  audience: Audience,
): Translate<Key> {
  return translator(translationsOf(labels, audience));
}
