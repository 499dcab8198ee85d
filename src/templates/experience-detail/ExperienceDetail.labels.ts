import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('experiences', {
  more: { pt: 'Descobrir', en: 'Discover' },
  duration: { pt: 'Duração', en: 'Duration' },
  schedule: { pt: 'Quando', en: 'When' },
  place: { pt: 'Onde', en: 'Where' },
  inclusions: { pt: 'O que está incluído', en: 'What is included' },
});
