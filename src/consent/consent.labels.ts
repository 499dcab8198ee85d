import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('consent', {
  title: { pt: 'A sua privacidade', en: 'Your privacy' },
  question: {
    pt: 'Podemos usar cookies de estatística e de publicidade?',
    en: 'May we use cookies for statistics and advertising?',
  },
  accept: { pt: 'Aceitar', en: 'Accept' },
  reject: { pt: 'Rejeitar', en: 'Reject' },
  choose: { pt: 'Escolher', en: 'Choose' },
  save: { pt: 'Guardar escolha', en: 'Save choice' },
  necessary: { pt: 'Essenciais: sempre ativos', en: 'Essential: always on' },
  analytics: { pt: 'Estatística: como o site é usado', en: 'Statistics: how the site is used' },
  marketing: { pt: 'Publicidade: anúncios relevantes', en: 'Advertising: relevant adverts' },
  settings: { pt: 'Definições de cookies', en: 'Cookie settings' },
});
