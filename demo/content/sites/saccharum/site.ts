import type { DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { cane, contact, spa } from './pages.ts';
import { rooms } from './rooms.ts';
import { treatments } from './treatments.ts';

export const saccharum: DemoSite = {
  key: 'saccharum',
  descriptor: ['hotel e spa na Calheta', 'a hotel and spa in Calheta'],
  tagline: ['Nascido da cana, virado ao poente.', 'Born of the cane, facing the sunset.'],
  picture: 'cliffs1',
  stars: 5,
  root: { coordinates: '32.717, -17.17' },
  address: {
    streetAddress: 'Caminho da Cana Doce, 4',
    postalCode: '9370-000',
    locality: 'Calheta',
    phone: '+351 291 000 004',
  },
  pages: [home, rooms, dining, { ...spa, children: [treatments] }, cane, offers, contact],
};
