import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('gate', {
  title: { pt: 'Acesso reservado', en: 'Private preview' },
  lead: {
    pt: 'Esta versão do site ainda não é pública. Introduza a palavra-passe para continuar.',
    en: 'This version of the site is not public yet. Enter the password to continue.',
  },
  password: { pt: 'Palavra-passe', en: 'Password' },
  enter: { pt: 'Entrar', en: 'Enter' },
  wrong: { pt: 'A palavra-passe não está correta.', en: 'That is not the password.' },
  unreadable: {
    pt: 'O pedido não trazia uma palavra-passe legível.',
    en: 'The request held no readable password.',
  },
  limited: {
    pt: 'Demasiadas tentativas. Aguarde um minuto e tente de novo.',
    en: 'Too many attempts. Wait a minute, then try again.',
  },
  unconfigured: {
    pt: 'Ninguém pode entrar até serem definidos GATE_PASSWORD e GATE_SECRET.',
    en: 'Nobody can sign in until GATE_PASSWORD and GATE_SECRET are set.',
  },
});
