import type { AstroIntegration } from 'astro';
import { createRequire } from 'node:module';

/** An incomplete language fails the build. The dev server only warns, and shows English. */
export const checkedLanguages: AstroIntegration = {
  name: 'languages',
  hooks: {
    'astro:config:setup'({ command, logger }) {
      if (command !== 'build' && command !== 'dev') return;
      // Loaded by Node, so that an edit to a site does not count as one to Astro's configuration.
      const { checkLanguages }: typeof import('../languages/check-languages.ts') = createRequire(
        import.meta.url,
      )('../languages/check-languages.ts');
      const { errors, warnings } = checkLanguages();
      if (errors.length > 0 && command === 'build') throw new Error(errors.join('\n'));
      for (const message of [...errors, ...warnings]) logger.warn(message);
    },
  },
};
