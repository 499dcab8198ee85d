import type { DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { contact, host, moments } from './pages.ts';
import { rooms } from './rooms.ts';

export const theReserve: DemoSite = {
  key: 'the-reserve',
  descriptor: ['suites privadas no Funchal', 'private suites in Funchal'],
  tagline: ['Poucas suites. Nenhuma pressa.', 'Few suites. No hurry.'],
  picture: 'pool1',
  stars: 5,
  address: {
    streetAddress: 'Travessa do Sossego, 5',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 005',
  },
  pages: [home, rooms, dining, host, moments, offers, contact],
};
