import type { DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { contact, garden, slowDays } from './pages.ts';
import { rooms } from './rooms.ts';

export const gardens: DemoSite = {
  key: 'gardens',
  descriptor: ['hotel para adultos no Funchal', 'an adults-only hotel in Funchal'],
  tagline: ['Um jardim com alguns quartos dentro.', 'A garden with a few rooms in it.'],
  picture: 'garden1',
  stars: 4,
  address: {
    streetAddress: 'Azinhaga das Avencas, 7',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 007',
  },
  pages: [home, rooms, dining, garden, slowDays, offers, contact],
};
