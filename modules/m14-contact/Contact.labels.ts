import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('contactForm', {
  name: { pt: 'Nome', en: 'Name' },
  email: { pt: 'Email', en: 'Email' },
  phone: { pt: 'Telefone', en: 'Telephone' },
  message: { pt: 'Mensagem', en: 'Message' },
  consent: {
    pt: 'Aceito que os meus dados sejam usados para responder a esta mensagem.',
    en: 'I agree to my details being used to answer this message.',
  },
});
