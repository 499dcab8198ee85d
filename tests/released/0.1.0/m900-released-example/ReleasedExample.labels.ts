import { defineLabels } from '../../src/i18n/labels.ts';

export const labels = defineLabels('releasedExample', {
  show: { pt: 'Mostrar detalhes', en: 'Show details' },
  hide: { pt: 'Ocultar detalhes', en: 'Hide details' },
});
