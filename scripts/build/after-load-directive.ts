import type { AstroIntegration } from 'astro';
import { fileURLToPath } from 'node:url';

export const afterLoad: AstroIntegration = {
  name: 'client:afterload',
  hooks: {
    'astro:config:setup': ({ addClientDirective }) => {
      const entrypoint = fileURLToPath(new URL('../../src/page/after-load.ts', import.meta.url));
      addClientDirective({ name: 'afterload', entrypoint });
    },
  },
};
