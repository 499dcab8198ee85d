import type { DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { contact, house, seaside } from './pages.ts';
import { rooms } from './rooms.ts';

export const royalSavoy: DemoSite = {
  key: 'royal-savoy',
  descriptor: ['hotel à beira-mar no Funchal', 'a seafront hotel in Funchal'],
  tagline: ['À beira-mar, como sempre foi.', 'At the water’s edge, as it always was.'],
  picture: 'sea1',
  stars: 5,
  address: {
    streetAddress: 'Passeio da Maré Cheia, 3',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 003',
  },
  pages: [home, rooms, dining, seaside, house, offers, contact],
};
