import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('newsletter', {
  email: { pt: 'Email', en: 'Email' },
  consent: {
    pt: 'Quero receber novidades por email. Posso cancelar a qualquer momento.',
    en: 'I would like news by email. I can unsubscribe at any time.',
  },
  subscribe: { pt: 'Subscrever', en: 'Subscribe' },
  thanks: { pt: 'Obrigado. Recebemos a sua subscrição.', en: 'Thank you for subscribing.' },
});
