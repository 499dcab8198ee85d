import type { Locale } from '../sites/site.ts';
import { translator, type Message, type Translate, type Translations } from './translate.ts';

export interface Labels<Key extends string = string> {
  /** An editor overrides a label as `<group>.<key>`. */
  group: string;
  entries: Record<Key, { pt: Message; en: Message }>;
}

/** Who is reading: a page's context fits. */
export interface Audience {
  locale: Locale;
  /** From the site root in the CMS. A plural is written `one form | other form`. */
  labelOverrides: Readonly<Record<string, string>>;
}

/** Goes in a `*.labels.ts` file, exported as `labels`. A missing translation is a type error. */
export function defineLabels<Key extends string>(
  group: string,
  entries: Labels<Key>['entries'],
): Labels<Key> {
  return { group, entries };
}

/** For an island's props. A third language reads English until editors override it. */
export function translationsOf<Key extends string>(
  { group, entries }: Labels<Key>,
  { locale, labelOverrides }: Audience,
): Translations<Key> {
  // Filled below for every key of `entries`.
  const messages = {} as Record<Key, Message>;
  for (const key in entries) {
    const builtIn = entries[key][locale.code === 'pt' ? 'pt' : 'en'];
    const override = labelOverrides[`${group}.${key}`];
    messages[key] = override ? inFormOf(builtIn, override) : builtIn;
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

function inFormOf(builtIn: Message, override: string): Message {
  if (typeof builtIn === 'string') return override;
  const [one = override, other = one] = override.split('|').map((form) => form.trim());
  return { one, other };
}
