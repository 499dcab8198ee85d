import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('bookingBar', {
  hotel: { pt: 'Hotel', en: 'Hotel' },
  anyHotel: { pt: 'Todos os hotéis', en: 'All hotels' },
  arrive: { pt: 'Chegada', en: 'Arrival' },
  depart: { pt: 'Partida', en: 'Departure' },
  guests: { pt: 'Hóspedes', en: 'Guests' },
  rooms: { pt: 'Quartos', en: 'Rooms' },
  room: { pt: 'Quarto {number}', en: 'Room {number}' },
  adults: { pt: 'Adultos', en: 'Adults' },
  children: { pt: 'Crianças', en: 'Children' },
  childAge: { pt: 'Idade da criança\u00a0{number}', en: 'Age of child\u00a0{number}' },
  roomCount: {
    pt: { one: '{count} quarto', other: '{count} quartos' },
    en: { one: '{count} room', other: '{count} rooms' },
  },
  guestCount: {
    pt: { one: '{count} hóspede', other: '{count} hóspedes' },
    en: { one: '{count} guest', other: '{count} guests' },
  },
  promo: { pt: 'Código promocional', en: 'Promo code' },
  rate: { pt: 'Código de tarifa', en: 'Rate code' },
  coupon: { pt: 'Cupão', en: 'Coupon' },
  group: { pt: 'Código de grupo', en: 'Group code' },
  remove: { pt: 'Remover {code}', en: 'Remove {code}' },
  nights: {
    pt: { one: '{count} noite', other: '{count} noites' },
    en: { one: '{count} night', other: '{count} nights' },
  },
  minNights: { pt: 'Mínimo de {count} noites', en: 'At least {count} nights' },
  staysFrom: { pt: 'Estadias a partir de {from}', en: 'Stays from {from}' },
  staysUntil: { pt: 'Estadias até {to}', en: 'Stays until {to}' },
  staysBetween: { pt: 'Estadias de {from} a {to}', en: 'Stays from {from} to {to}' },
  ended: {
    pt: 'Esta oferta terminou, mas pode reservar aos preços habituais.',
    en: 'This offer has ended, but you can book at our usual rates.',
  },
  calendar: { pt: 'Calendário', en: 'Calendar' },
  pickArrival: { pt: 'Escolha o dia de chegada', en: 'Choose your arrival day' },
  pickDeparture: { pt: 'Escolha o dia de partida', en: 'Choose your departure day' },
  previousMonth: { pt: 'Mês anterior', en: 'Previous month' },
  nextMonth: { pt: 'Mês seguinte', en: 'Next month' },
  done: { pt: 'Concluir', en: 'Done' },
  open: { pt: 'Escolher datas', en: 'Choose dates' },
  submit: { pt: 'Ver disponibilidade', en: 'Check availability' },
});

export type BookingLabel = keyof typeof labels.entries;
