import { defineLabels } from '../i18n/labels.ts';

/** Those that the island needs. The server's own are in outcome.labels.ts. */
export const labels = defineLabels('forms', {
  optional: { pt: 'opcional', en: 'optional' },
  check: { pt: 'Verifique os campos assinalados.', en: 'Please check the marked fields.' },
  missing: { pt: 'Preencha este campo.', en: 'Fill in this field.' },
  unticked: { pt: 'Assinale esta caixa para continuar.', en: 'Tick this box to continue.' },
  select: { pt: 'Escolha uma opção da lista.', en: 'Choose an option from the list.' },
  email: {
    pt: 'Indique um email como nome@exemplo.pt.',
    en: 'Enter an email address like name@example.com.',
  },
  phone: {
    pt: 'Indique um número como +351 291 000 000.',
    en: 'Enter a number like +351 291 000 000.',
  },
  date: { pt: 'Indique uma data válida.', en: 'Enter a real date.' },
  tooLong: { pt: 'Use até {max} caracteres.', en: 'Use at most {max} characters.' },
  failed: {
    pt: 'Não foi possível enviar. O que escreveu continua aqui: tente de novo.',
    en: 'That could not be sent. What you typed is still here: please try again.',
  },
});

export type FormLabel = keyof typeof labels.entries;
