import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('enquiry', {
  title: { pt: 'A sua mensagem', en: 'Your message' },
  send: { pt: 'Enviar', en: 'Send' },
  thanks: { pt: 'Obrigado. Recebemos a sua mensagem.', en: 'Thank you. We have your message.' },
  recaptcha: {
    pt: 'O envio usa o Google reCAPTCHA para evitar spam.',
    en: 'Sending uses Google reCAPTCHA to keep out spam.',
  },
  tooMany: {
    pt: 'Demasiadas tentativas. Aguarde um minuto e envie de novo.',
    en: 'Too many attempts. Please wait a minute and send again.',
  },
  gone: {
    pt: 'Este formulário já não está disponível, e nada foi enviado. Contacte o hotel por telefone ou email.',
    en: 'This form is no longer available, and nothing was sent. Please telephone or email the hotel.',
  },
  tooLarge: {
    pt: 'A mensagem é demasiado longa: o limite é de {kilobytes} KB. Volte atrás e encurte-a.',
    en: 'The message is too long: the limit is {kilobytes} KB. Please go back and shorten it.',
  },
  unreadable: {
    pt: 'Não foi possível ler o pedido: {cause}',
    en: 'The request could not be read: {cause}',
  },
});
