import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('check', {
  brokenLink: {
    severity: 'error',
    pt: 'A ligação para {href} não leva a nenhuma página. Corrija-a, publique a página ou retire a ligação.',
    en: 'The link to {href} leads to no page. Correct it, publish the page, or remove the link.',
  },
  missingFile: {
    severity: 'error',
    pt: 'O ficheiro {href} já não existe. Carregue-o de novo ou retire a ligação.',
    en: 'The file {href} is no longer there. Upload it again, or remove the link.',
  },
  missingAnchor: {
    severity: 'error',
    pt: 'A ligação para {href} abre a página, mas esta não tem nada chamado «{anchor}». Corrija o que vem depois de #.',
    en: 'The link to {href} opens its page, but nothing there is named "{anchor}". Correct what follows the #.',
  },
  unanswered: {
    severity: 'warning',
    pt: 'Não foi possível verificar a ligação para {href}: o site respondeu {status}. Verifique de novo.',
    en: 'The link to {href} could not be checked: the site answered {status}. Check again.',
  },
  untranslated: {
    severity: 'warning',
    pt: 'Não está publicado em {culture}, por isso os hóspedes dessa língua não o encontram. Traduza-o e publique-o, ou ative «One language».',
    en: 'This is not published in {culture}, so guests in that language do not find it. Translate and publish it, or switch on "One language".',
  },
  unpublishedHotel: {
    severity: 'warning',
    pt: 'Nada de {name} está publicado, por isso os hóspedes recebem «página não encontrada». Publique o hotel ou corrija «root» em src/sites/sites.ts.',
    en: 'Nothing of {name} is published, so guests get "page not found". Publish the hotel, or correct `root` in src/sites/sites.ts.',
  },
});
