import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('news', {
  more: { pt: 'Ler o artigo', en: 'Read the article' },
  total: {
    pt: { one: '{count} artigo', other: '{count} artigos' },
    en: { one: '{count} article', other: '{count} articles' },
  },
  feed: { pt: 'Seguir num leitor de feeds', en: 'Follow in a feed reader' },
  back: { pt: 'Todas as notícias', en: 'All news' },
});
