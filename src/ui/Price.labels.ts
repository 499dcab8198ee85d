import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('price', {
  from: { pt: 'Desde', en: 'From' },
});
