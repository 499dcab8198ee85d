import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('search', {
  title: { pt: 'Pesquisa', en: 'Search' },
  titleFor: { pt: 'Pesquisa: {query}', en: 'Search: {query}' },
  field: { pt: 'O que procura?', en: 'What are you looking for?' },
  submit: { pt: 'Pesquisar', en: 'Search' },
  total: {
    pt: { one: '{count} resultado para «{query}»', other: '{count} resultados para «{query}»' },
    en: { one: '{count} result for “{query}”', other: '{count} results for “{query}”' },
  },
  none: {
    pt: 'Não encontrámos nada para «{query}». Experimente menos palavras, ou outras.',
    en: 'We found nothing for “{query}”. Try fewer words, or different ones.',
  },
  corrected: {
    pt: 'Não encontrámos nada para «{query}», por isso pesquisámos «{correctedQuery}».',
    en: 'We found nothing for “{query}”, so we searched for “{correctedQuery}”.',
  },
  partial: {
    pt: {
      one: 'Nenhuma página tem todas as palavras de «{query}». Esta tem parte delas.',
      other: 'Nenhuma página tem todas as palavras de «{query}». Estas {count} têm parte delas.',
    },
    en: {
      one: 'No page has every word of “{query}”. This one has some of them.',
      other: 'No page has every word of “{query}”. These {count} have some of them.',
    },
  },
  more: { pt: 'Ver página', en: 'See the page' },
  pages: { pt: 'Páginas de resultados', en: 'Pages of results' },
  position: { pt: 'Página {number} de {count}', en: 'Page {number} of {count}' },
  previous: { pt: 'Anterior', en: 'Previous' },
  next: { pt: 'Seguinte', en: 'Next' },
  tooLong: {
    pt: 'Uma pesquisa pode ter até {limit} caracteres.',
    en: 'A search may have up to {limit} characters.',
  },
  limited: {
    pt: 'Fez muitas pesquisas seguidas. Aguarde um minuto e tente de novo.',
    en: 'You have made many searches in a row. Please wait a minute and try again.',
  },
  unavailable: {
    pt: 'A pesquisa está indisponível de momento. Tente de novo daqui a pouco.',
    en: 'Search is unavailable at the moment. Please try again shortly.',
  },
});
