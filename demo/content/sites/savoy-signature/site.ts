import type { DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { hotels } from './hotels.ts';
import { privacy, terms } from './legal.ts';
import { news } from './news.ts';
import { offers } from './offers.ts';
import { contact, events, madeira } from './pages.ts';
import { rooms } from './rooms.ts';

export const savoySignature: DemoSite = {
  key: 'savoy-signature',
  descriptor: ['hotéis na Madeira', 'hotels in Madeira'],
  tagline: [
    'Sete hotéis, uma ilha, a mesma forma de receber.',
    'Seven hotels, one island, the same warm welcome.',
  ],
  picture: 'cliffs1',
  address: {
    streetAddress: 'Rua dos Navegantes do Sul, 7',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 001',
  },
  pages: [home, hotels, rooms, dining, madeira, events, offers, news, contact, privacy, terms],
};
