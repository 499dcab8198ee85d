import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('header', {
  book: { pt: 'Reservar', en: 'Book' },
  bookingTitle: { pt: 'Reserve a sua estadia', en: 'Book your stay' },
  call: { pt: 'Fale connosco', en: 'Talk to us' },
  close: { pt: 'Fechar', en: 'Close' },
  hotels: { pt: 'Os nossos hotéis', en: 'Our hotels' },
  language: { pt: 'Idioma', en: 'Language' },
  menu: { pt: 'Menu', en: 'Menu' },
  navigation: { pt: 'Principal', en: 'Main' },
  search: { pt: 'Pesquisar', en: 'Search' },
  submenu: { pt: 'Mais em {name}', en: 'More in {name}' },
});
