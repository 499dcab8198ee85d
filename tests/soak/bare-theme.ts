/** Vitest builds no stylesheets. */
export const themeAssets = (theme: string) => ({ stylesheet: `/${theme}.css`, fonts: [] });
