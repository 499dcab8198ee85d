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

const THEMES = new Map(
  Object.entries(STYLESHEETS).map(([file, stylesheet]): [string, ThemeAssets] => {
    const urls = SOURCES[file]?.split(/["'()]/) ?? [];
    return [file, { stylesheet, fonts: urls.filter((url) => /-normal.*\.woff2$/.test(url)) }];
  }),
);

export function themeAssets(theme: string): ThemeAssets {
  const assets = THEMES.get(`../../themes/${theme}.scss`);
  if (assets) return assets;
  throw new Error(`A site has the theme "${theme}", but themes/${theme}.scss does not exist.`);
}
