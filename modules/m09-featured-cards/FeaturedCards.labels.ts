import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('featuredCards', {
  more: { pt: 'Descobrir', en: 'Discover' },
});
