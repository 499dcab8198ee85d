import type { Labels } from '#src/i18n/labels.ts';

/** Every `*.labels.ts` file's. */
export const LABEL_GROUPS = Object.values(
  import.meta.glob<Labels>('../../{src,modules,workers}/**/*.labels.ts', {
    eager: true,
    import: 'labels',
  }),
);
