// The Delivery API has no Dictionary, so the Umbraco package adds it to the shared root's answer.
// It is thus tagged, compared and copied as any content is.
import type { Item } from './answers.ts';

/** Also in umbraco/package/Dictionary/DictionaryInDelivery.cs. */
export const DICTIONARY_PROPERTY = 'dictionaryItems';

/** The labels that editors have changed, by key. None from a stock Umbraco. */
export function dictionaryOf({ properties }: Item): Record<string, string> {
  const texts = Object.entries(Object(properties[DICTIONARY_PROPERTY]));
  return Object.fromEntries(
    texts.flatMap(([key, text]) =>
      typeof text === 'string' && text.trim() ? [[key, text.trim()]] : [],
    ),
  );
}
