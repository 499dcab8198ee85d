import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('listing', {
  more: { pt: 'Descobrir', en: 'Discover' },
});
