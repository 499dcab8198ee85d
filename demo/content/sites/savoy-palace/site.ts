import { favicon, type DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { experiences } from './experiences.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { contact, events, spa } from './pages.ts';
import { rooms } from './rooms.ts';

export const savoyPalace: DemoSite = {
  key: 'savoy-palace',
  descriptor: ['hotel no Funchal', 'a hotel in Funchal'],
  tagline: [
    'Um grande hotel entre a serra e a baía do Funchal.',
    'A grand hotel between the mountains and Funchal Bay.',
  ],
  picture: 'sea1',
  stars: 5,
  root: { coordinates: '32.644, -16.92', favicon: favicon('savoy-palace') },
  address: {
    streetAddress: 'Avenida das Magnólias, 1',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 002',
  },
  redirects: [
    { from: '/accommodation', to: 'rooms', status: '301' },
    { from: '/summer-offer', to: 'spa', status: '302' },
  ],
  pages: [home, rooms, dining, spa, experiences, events, offers, contact],
};
