import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('offers', {
  offer: { pt: 'Oferta especial', en: 'Special offer' },
  more: { pt: 'Ver a oferta', en: 'See the offer' },
  filter: { pt: 'Filtrar por hotel', en: 'Filter by hotel' },
  allHotels: { pt: 'Todos os hotéis', en: 'All hotels' },
  booking: { pt: 'Reservas', en: 'Book' },
  stay: { pt: 'Estadias', en: 'Stay' },
  from: { pt: 'A partir de {day}', en: 'From {day}' },
  until: { pt: 'Até {day}', en: 'Until {day}' },
  minimumStay: { pt: 'Estadia mínima', en: 'Minimum stay' },
  nights: {
    pt: { one: '{count} noite', other: '{count} noites' },
    en: { one: '{count} night', other: '{count} nights' },
  },
  code: { pt: 'Código', en: 'Code' },
  inclusions: { pt: 'O que está incluído', en: 'What is included' },
  terms: { pt: 'Termos e condições', en: 'Terms and conditions' },
});
