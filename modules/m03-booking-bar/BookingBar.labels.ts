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
  open: { pt: 'Escolher datas', en: 'Choose dates' },
  submit: { pt: 'Ver disponibilidade', en: 'Check availability' },
});

export type BookingLabel = keyof typeof labels.entries;
