const en = {
  title: 'The page, as guests would see it',
  widths: 'Width',
  phone: 'Phone',
  tablet: 'Tablet',
  desktop: 'Desktop',
  hint: 'Click anything on the page to edit it',
  loading: 'Loading the page…',
  failed: 'The page below is out of date.',
  retry: 'Try again',
  unframed: 'The site lets only {allowed} show it. Set its UMBRACO_BACKOFFICE_URL to {origin}.',
  silent: 'This browser could not load the page from {origin}.',
  notices: 'To mend on this page',
  noNotices: 'Nothing to mend on this page',
  error: 'Error',
  warning: 'Warning',
};

const pt: typeof en = {
  title: 'A página, como os hóspedes a veriam',
  widths: 'Largura',
  phone: 'Telemóvel',
  tablet: 'Tablet',
  desktop: 'Computador',
  hint: 'Clique em qualquer parte da página para a editar',
  loading: 'A carregar a página…',
  failed: 'A página abaixo está desatualizada.',
  retry: 'Tentar de novo',
  unframed:
    'O site só se deixa mostrar em {allowed}. Defina o seu UMBRACO_BACKOFFICE_URL como {origin}.',
  silent: 'Este navegador não conseguiu carregar a página de {origin}.',
  notices: 'A corrigir nesta página',
  noNotices: 'Nada a corrigir nesta página',
  error: 'Erro',
  warning: 'Aviso',
};

export const WORDS = { en, pt };
