// Builds the long run into one file. Under Vitest it would take a third longer.
import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { PROJECT_ROOT } from '#scripts/project.ts';
import testConfig from '../../vitest.config.ts';

const NO_STYLES = '\0no-styles';

const withoutStyles: Plugin = {
  name: 'without-styles',
  enforce: 'pre',
  resolveId(id) {
    if (id.endsWith('theme-assets.ts')) return join(import.meta.dirname, 'bare-theme.ts');
    // These find the project's files from their own place.
    if (id.startsWith('#scripts/')) return { id, external: true };
    return /\.s?css$/.test(id) ? NO_STYLES : undefined;
  },
  load: (id) => (id === NO_STYLES ? '' : undefined),
};

/** Gives the file's path. Each run has its own folder, which the caller removes. */
export async function bundleLongRun(outDir: string) {
  const config = await testConfig({ mode: 'production', command: 'serve' });
  // Those plugins need a dev server.
  const plugins = config.plugins!.flat(9).filter((each) => !/dev-css/.test(each?.name));
  await build({
    ...config,
    ...{ root: PROJECT_ROOT, configFile: false, publicDir: false, logLevel: 'error' },
    ...{ environments: undefined, builder: undefined },
    plugins: [withoutStyles, ...plugins],
    build: { ssr: join(import.meta.dirname, 'long-run.ts'), outDir, minify: false },
  });
  return join(outDir, 'long-run.js');
}
