import { defineProblems } from '../notices/problem.ts';

export const problems = defineProblems('redirect', {
  notAnAddress: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: não é um endereço de página. Escreva um como /oferta-de-verao, um por entrada.',
    en: 'The redirect from "{from}" does not work: that is not a page’s address. Write one such as /summer-offer, one to an entry.',
  },
  fragment: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: o navegador não envia o que vem depois de #. Retire essa parte para redirecionar a página inteira.',
    en: 'The redirect from "{from}" does not work: a browser does not send what follows #. Remove that part to redirect the whole page.',
  },
  pattern: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: o único padrão aceite é um * no fim, como em {example}.',
    en: 'The redirect from "{from}" does not work: the only pattern allowed is a * at the end, as in {example}.',
  },
  misplacedRest: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: o destino só pode ter um *, no caminho, como em /pt/noticias/*.',
    en: 'The redirect from "{from}" does not work: the destination may have one *, in its path, as in /en/news/*.',
  },
  noRest: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: o destino pede o resto do endereço. Termine o endereço antigo com *.',
    en: 'The redirect from "{from}" does not work: the destination asks for the rest of the address. End the old address with *.',
  },
  otherSite: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona aqui: o endereço pertence a {site}. Acrescente-o nesse site.',
    en: 'The redirect from "{from}" does not work here: the address belongs to {site}. Add it on that site.',
  },
  reserved: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: o endereço é de um ficheiro ou do próprio sistema. Para um ficheiro, peça uma linha em redirects.csv.',
    en: 'The redirect from "{from}" does not work: the address is a file’s or the system’s own. For a file, ask for a row in redirects.csv.',
  },
  otherHost: {
    severity: 'warning',
    pt: 'O redirecionamento de «{from}» só se aplica a esse caminho neste site, porque {host} não é servido aqui. Retire o domínio.',
    en: 'The redirect from "{from}" applies only to that path on this site, because {host} is not served here. Remove the host.',
  },
  destination: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: o destino não é um endereço web. Escolha uma página ou um ficheiro.',
    en: 'The redirect from "{from}" does not work: the destination is not a web address. Pick a page or a file.',
  },
  home: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: a página inicial não pode ser redirecionada. Escreva o endereço antigo completo.',
    en: 'The redirect from "{from}" does not work: the home page cannot be redirected. Write the whole old address.',
  },
  loop: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: volta ao mesmo endereço. Escolha outro destino.',
    en: 'The redirect from "{from}" does not work: it leads back to itself. Pick another destination.',
  },
  conflict: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» entra em conflito com outra entrada, que trata o mesmo endereço de outra forma. Fique só com uma.',
    en: 'The redirect from "{from}" conflicts with another entry, which treats the same address differently. Keep one.',
  },
  overruled: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» não funciona: a linha {line} de redirects.csv tem prioridade. Retire um dos dois.',
    en: 'The redirect from "{from}" does not work: line {line} of redirects.csv comes first. Remove one of them.',
  },
  tooMany: {
    severity: 'error',
    pt: '{count} dos redirecionamentos de «{from}» com parâmetros não funcionam: são demasiados para um só endereço. Peça que passem para redirects.csv.',
    en: '{count} of the redirects from "{from}" with a query do not work: there are too many for one address. Have them moved to redirects.csv.',
  },
  hidesPage: {
    severity: 'error',
    pt: 'A página {page} está publicada, mas o redirecionamento de «{from}» esconde-a. Retire o redirecionamento ou despublique a página.',
    en: 'The page {page} is published, but the redirect from "{from}" hides it. Remove the redirect, or unpublish the page.',
  },
  deadEnd: {
    severity: 'error',
    pt: 'O redirecionamento de «{from}» acaba em {to}, que não existe (404). Escolha outro destino.',
    en: 'The redirect from "{from}" ends at {to}, which does not exist (404). Pick another destination.',
  },
});
