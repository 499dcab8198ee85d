// The gate's own words: it must work while the CMS, which holds the sites' labels, is down.

export const WORDS = {
  pt: {
    title: 'Acesso reservado',
    lead: 'Esta versão do site ainda não é pública. Introduza a palavra-passe para continuar.',
    password: 'Palavra-passe',
    enter: 'Entrar',
  },
  en: {
    title: 'Private preview',
    lead: 'This version of the site is not public yet. Enter the password to continue.',
    password: 'Password',
    enter: 'Enter',
  },
};

export const REFUSALS = {
  wrong: {
    status: 401,
    pt: 'A palavra-passe não está correta.',
    en: 'That is not the password.',
  },
  unreadable: {
    status: 400,
    pt: 'O pedido não trazia uma palavra-passe legível.',
    en: 'The request held no readable password.',
  },
  limited: {
    status: 429,
    pt: 'Demasiadas tentativas. Aguarde um minuto e tente de novo.',
    en: 'Too many attempts. Wait a minute, then try again.',
  },
  unconfigured: {
    status: 503,
    pt: 'Ninguém pode entrar até serem definidos GATE_PASSWORD e GATE_SECRET.',
    en: 'Nobody can sign in until GATE_PASSWORD and GATE_SECRET are set.',
  },
} as const;

export type Refusal = keyof typeof REFUSALS;
