import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('seo', {
  notFound: { pt: 'Página não encontrada', en: 'Page not found' },
  error: { pt: 'Página indisponível', en: 'Page unavailable' },
  page: { pt: 'Página {number}', en: 'Page {number}' },
});
