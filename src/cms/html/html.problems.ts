import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('richText', {
  hidden: {
    severity: 'warning',
    pt: 'Há conteúdo marcado como oculto, que não é mostrado: «{words}». Apague-o no código-fonte, ou escreva-o de novo se for para ser lido.',
    en: 'Some content is marked as hidden, and is not shown: "{words}". Delete it in the source code, or type it again if it should be read.',
  },
  removed: {
    severity: 'error',
    pt: 'Um elemento <{tag}> não funciona aqui e foi retirado. Apague-o no código-fonte, ou use texto, uma imagem ou um módulo. Continha: «{words}»',
    en: 'A <{tag}> element cannot work here, and was left out. Delete it in the source code, or use text, a picture or a module. It held: "{words}"',
  },
  inert: {
    severity: 'warning',
    pt: 'Um elemento <{tag}> não funciona aqui, por isso só aparece o seu texto: «{words}». Use uma ligação ou um módulo de formulário.',
    en: 'A <{tag}> element cannot work here, so only its text is shown: "{words}". Use a link or a form module.',
  },
  background: {
    severity: 'warning',
    pt: 'A imagem de fundo «{url}» não é mostrada. Se faz falta, insira-a como imagem.',
    en: 'The background picture "{url}" is not shown. If it is needed, insert it as a picture.',
  },
  embedLinked: {
    severity: 'warning',
    pt: 'O conteúdo incorporado «{url}» não pode ser mostrado na página, por isso aparece como ligação. Um vídeo do YouTube ou do Vimeo, ou um ficheiro carregado em Media, toca na própria página.',
    en: 'The embedded content "{url}" cannot be shown in the page, so it appears as a link. A video on YouTube or Vimeo, or a file that you upload to Media, plays in the page.',
  },
  pictureLinked: {
    severity: 'warning',
    pt: 'A imagem «{url}» não está em Media, por isso aparece como ligação. Carregue-a em Media e insira-a de novo. Se já lá está, peça a quem gere o site que defina UMBRACO_CDN_URL como {base}.',
    en: 'The picture "{url}" is not in Media, so it appears as a link. Upload it to Media, and insert it again. If it is there already, ask whoever runs the site to set UMBRACO_CDN_URL to {base}.',
  },
  pictureLost: {
    severity: 'error',
    pt: 'A imagem «{url}» não está em Media e não é mostrada. Carregue-a em Media e insira-a de novo.',
    en: 'The picture "{url}" is not in Media, and is not shown. Upload it to Media, and insert it again.',
  },
  blockMissing: {
    severity: 'error',
    pt: 'Um bloco inserido neste texto não é mostrado, porque não está publicado neste idioma ou foi apagado. Abra-o e publique, ou retire-o.',
    en: 'A block in this text is not shown, because it is not published in this language or was deleted. Open it and publish, or remove it.',
  },
  anchorRenamed: {
    severity: 'warning',
    pt: 'A âncora «{id}» já é usada nesta página, por isso passou a «{used}». Dê-lhe outro nome.',
    en: 'The anchor "{id}" is already used on this page, so it became "{used}". Give it another name.',
  },
  secondH1: {
    severity: 'warning',
    pt: 'Uma página tem um só h1, por isso «{words}» passou a h2. Escolha h2.',
    en: 'A page has only one h1, so "{words}" became an h2. Choose h2.',
  },
  notInHeading: {
    severity: 'warning',
    pt: 'Um título só pode ter texto, por isso «{url}» foi retirado. Ponha-o no texto ou num botão.',
    en: 'A heading can hold only text, so "{url}" was left out. Put it in the body text or in a button.',
  },
});
