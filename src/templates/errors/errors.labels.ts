import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('errors', {
  notFoundTitle: { pt: 'Página não encontrada', en: 'Page not found' },
  notFoundText: {
    pt: 'Esta página mudou de lugar ou nunca existiu. Permita-nos indicar o caminho.',
    en: 'This page has moved, or never was. Allow us to show you the way.',
  },
  suggestions: { pt: 'Talvez procure', en: 'You may be looking for' },
  home: { pt: 'Ir para o início', en: 'Go to the home page' },
  errorLabel: { pt: 'Pedimos desculpa', en: 'Our apologies' },
  errorTitle: { pt: 'Voltamos dentro de momentos', en: 'We will be back shortly' },
  errorText: {
    pt: 'Não foi possível mostrar esta página. Por favor, tente de novo daqui a pouco.',
    en: 'We could not show this page. Please try again in a moment.',
  },
  retry: { pt: 'Tentar de novo', en: 'Try again' },
});
