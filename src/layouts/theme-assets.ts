// A new file in `themes/` is all that a new theme needs.
const STYLESHEETS = import.meta.glob<string>(['../../themes/*.scss', '!**/base.scss'], {
  eager: true,
  query: '?url',
  import: 'default',
});
const SOURCES = import.meta.glob<string>(['../../themes/*.scss', '!**/base.scss'], {
  eager: true,
  query: '?inline',
  import: 'default',
});

interface ThemeAssets {
  stylesheet: string;
  /** The upright fonts, which the first screen of every page uses. */
  fonts: string[];
}

export function themeAssets(theme: string): ThemeAssets {
  const file = `../../themes/${theme}.scss`;
  const stylesheet = STYLESHEETS[file];
  if (!stylesheet)
    throw new Error(`A site has the theme "${theme}", but themes/${theme}.scss does not exist.`);
  return { stylesheet, fonts: SOURCES[file]?.match(/[^"'()]+-normal[^"'()]*\.woff2/g) ?? [] };
}
