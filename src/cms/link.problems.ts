import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('link', {
  refused: {
    severity: 'error',
    pt: 'A ligação «{words}» foi retirada, porque «{url}» não é um endereço que se possa abrir em segurança. Escolha uma página ou um ficheiro, ou escreva o endereço completo.',
    en: 'The link "{words}" was left out, because "{url}" is not an address that is safe to open. Pick a page or a file, or type the whole address.',
  },
  noTarget: {
    severity: 'error',
    pt: 'A ligação «{words}» foi retirada, porque o seu destino não está publicado neste idioma, foi apagado ou não pertence a nenhum site. Escolha outro.',
    en: 'The link "{words}" was left out, because its target is not published in this language, was deleted, or belongs to no site. Pick another.',
  },
  empty: {
    severity: 'warning',
    pt: 'Uma ligação para «{url}» não tem texto e foi retirada. Apague-a no código-fonte, ou crie-a de novo sobre palavras.',
    en: 'A link to "{url}" has no text, and was left out. Delete it in the source code, or make it again on some words.',
  },
  mended: {
    severity: 'warning',
    pt: 'O endereço «{url}» foi lido como «{href}». Se está certo, escreva-o assim; se não, corrija-o.',
    en: 'The address "{url}" was read as "{href}". If that is right, type it so; if not, correct it.',
  },
  relative: {
    severity: 'warning',
    pt: 'O endereço «{url}» não diz em que site ou pasta está, e é provável que não abra. Escolha a página ou o ficheiro, ou escreva o endereço completo.',
    en: 'The address "{url}" does not say which site or folder it is in, and will probably not open. Pick the page or the file, or type the whole address.',
  },
});
