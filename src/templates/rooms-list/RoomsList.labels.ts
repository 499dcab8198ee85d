import { defineLabels } from '#src/i18n/labels.ts';

// They begin the title of a filtered list.
export const labels = defineLabels('seo', {
  room: { pt: 'Só quartos', en: 'Rooms only' },
  suite: { pt: 'Só suites', en: 'Suites only' },
  villa: { pt: 'Só villas', en: 'Villas only' },
});
