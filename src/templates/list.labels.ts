import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('list', {
  filter: { pt: 'Filtrar', en: 'Filter' },
  all: { pt: 'Todos', en: 'All' },
  none: {
    pt: 'De momento não há nada para mostrar aqui.',
    en: 'There is nothing to show here at the moment.',
  },
  pages: { pt: 'Páginas', en: 'Pages' },
  page: { pt: 'Página {number}', en: 'Page {number}' },
  previous: { pt: 'Página anterior', en: 'Previous page' },
  next: { pt: 'Página seguinte', en: 'Next page' },
});
