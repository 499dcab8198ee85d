import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('dining', {
  more: { pt: 'Descobrir', en: 'Discover' },
  menu: { pt: 'Ver a carta ({file})', en: 'See the menu ({file})' },
  cuisine: { pt: 'Cozinha', en: 'Cuisine' },
  openingHours: { pt: 'Horário', en: 'Opening hours' },
  dressCode: { pt: 'Código de vestuário', en: 'Dress code' },
});
