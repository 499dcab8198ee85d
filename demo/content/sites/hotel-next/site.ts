import type { DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { contact, play, work } from './pages.ts';
import { rooms } from './rooms.ts';

export const hotelNext: DemoSite = {
  key: 'hotel-next',
  descriptor: ['a tua base no Funchal', 'your base in Funchal'],
  tagline: ['Dorme pouco. Vive muito.', 'Sleep less. Live louder.'],
  picture: 'pool1',
  stars: 4,
  root: { coordinates: '32.641, -16.922' },
  address: {
    streetAddress: 'Rua do Mergulho, 8',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 008',
  },
  labels: { 'header.book': ['Reserva já', 'Grab a room'] },
  pages: [home, rooms, dining, work, play, offers, contact],
};
