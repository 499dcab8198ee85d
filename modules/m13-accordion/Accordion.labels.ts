import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('accordion', {
  openAll: { pt: 'Abrir tudo', en: 'Open all' },
  closeAll: { pt: 'Fechar tudo', en: 'Close all' },
});

export type AccordionLabel = keyof typeof labels.entries;
