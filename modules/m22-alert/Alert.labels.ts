import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('alert', {
  name: { pt: 'Aviso', en: 'Notice' },
  dismiss: { pt: 'Fechar o aviso', en: 'Dismiss the notice' },
});
