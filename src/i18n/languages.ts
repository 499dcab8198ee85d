// Portuguese and English are written beside each label. Any other language is a file in languages/.
import type { Locale } from '../sites/site.ts';
import type { Message, Plural } from './translate.ts';

/** By `<group>.<key>`. */
export type LanguageFile = Record<string, string | Partial<Plural>>;

/** Begins each text of a starter file. */
export const UNTRANSLATED = 'TODO ';

export interface Language {
  /** Of the words that a reader gets: `en` for a language that has no file. */
  tag: string;
  builtIn: 'pt' | 'en';
  translated: (name: string) => Message | undefined;
}

// Only on the server, so that no island can carry a language. Plain Node has no `env` here.
const FILES = import.meta.env?.SSR
  ? import.meta.glob<LanguageFile>('./languages/*.json', { eager: true, import: 'default' })
  : {};

/** The names that a locale's file may have, best first: `de-CH`, then `de`. */
export function tagsOf({ code, culture }: Locale): string[] {
  return [...new Set([culture, culture.replace(/-.*/, ''), code])];
}

/** `files` is by path, as the glob gives them. */
export function languageOf(locale: Locale, files = FILES): Language {
  const tags = tagsOf(locale);
  const builtIn = tags.includes('pt') ? 'pt' : 'en';
  const tag = tags.find((name) => `./languages/${name}.json` in files) ?? builtIn;
  const file = files[`./languages/${tag}.json`];
  return { tag, builtIn, translated: (name) => messageIn(file?.[name]) };
}

function messageIn(entry: LanguageFile[string] | undefined): Message | undefined {
  const texts = typeof entry === 'string' ? [entry] : Object.values(entry ?? {});
  if (texts.some((text) => text.startsWith(UNTRANSLATED))) return undefined;
  if (typeof entry === 'string') return entry;
  return entry?.other ? { one: entry.other, other: entry.other, ...entry } : undefined;
}
