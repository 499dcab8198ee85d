// A project of its own, so nothing here can reach a production build. `savoy-edge workshop` serves
// it with hot reload; the pixel tests build its frames, and only those, to plain files.
import react from '@astrojs/react';
import type { AstroIntegration } from 'astro';
import { defineConfig } from 'astro/config';
import { afterLoad } from '#scripts/build/after-load-directive.ts';

const ROUTES = {
  '/': 'shell/StoryPage.astro',
  '/pixel-perfect': 'panel/Panel.astro',
  '/pixel-perfect/image': 'panel/image.ts',
  '/media/[...path]': 'frame/media.ts',
};

const shell: AstroIntegration = {
  name: 'workshop',
  hooks: {
    'astro:config:setup': ({ command, injectRoute, updateConfig }) => {
      if (command !== 'dev') return;
      // Apart from the build's, since the panel runs a build while this server is up.
      updateConfig({ output: 'server', vite: { cacheDir: '.cache/workshop/vite-dev' } });
      for (const [pattern, file] of Object.entries(ROUTES))
        injectRoute({ pattern, entrypoint: new URL(file, import.meta.url) });
    },
  },
};

export default defineConfig({
  srcDir: 'workshop',
  outDir: '.cache/workshop/frames',
  cacheDir: '.cache/workshop/astro',
  build: { format: 'file', inlineStylesheets: 'never' },
  integrations: [react(), afterLoad, shell],
  session: false,
  devToolbar: { enabled: false },
  markdown: { syntaxHighlight: false },
  vite: {
    cacheDir: '.cache/workshop/vite',
    define: { __LOCAL_BUILD__: 'true' },
    server: { watch: { ignored: ['**/{.cache,.wrangler,dist,baselines,umbraco}/**'] } },
  },
});
