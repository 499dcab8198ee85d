/**
 * A feature's words, for `this.localize.term('<area>_<key>', …values)`, where `%0%` is the first
 * value. Other languages get the English.
 */
export function localization<Key extends string>(
  area: string,
  words: { en: Record<Key, string>; pt: Record<NoInfer<Key>, string> },
): UmbExtensionManifest[] {
  return Object.entries<Record<string, string>>(words).map(([culture, terms]) => ({
    type: 'localization',
    alias: `SavoyEdge.Localization.${area}.${culture}`,
    name: `Savoy Edge: ${area}, ${culture}`,
    meta: { culture, localizations: { [area]: terms } },
  }));
}
