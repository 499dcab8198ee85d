import { useMemo } from 'react';
import { translator, type Translate, type Translations } from './translate.ts';

/** Takes what `translationsOf()` gave the island, so only its own labels reach the browser. */
export function useTranslation<Key extends string>(
  translations: Translations<Key>,
): Translate<Key> {
  return useMemo(() => translator(translations), [translations]);
}
