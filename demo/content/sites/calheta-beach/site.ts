import { alert, type DemoSite } from '#demo/content/builders/index.ts';
import { dining } from './dining.ts';
import { home } from './home.ts';
import { offers } from './offers.ts';
import { beach, contact, families } from './pages.ts';
import { rooms } from './rooms.ts';

export const calhetaBeach: DemoSite = {
  key: 'calheta-beach',
  descriptor: ['hotel de praia na Calheta', 'a beach hotel in Calheta'],
  tagline: ['Areia nos pés, família por perto.', 'Sand between your toes, family all around.'],
  picture: 'sea2',
  stars: 4,
  root: {
    alert: alert(
      [
        'As manhãs de segunda-feira são de limpeza do areal.',
        'The sand is raked on Monday mornings.',
      ],
      { to: 'beach', text: ['Sobre a praia', 'About the beach'] },
    ),
  },
  address: {
    streetAddress: 'Avenida dos Búzios, 6',
    postalCode: '9370-000',
    locality: 'Calheta',
    phone: '+351 291 000 006',
  },
  pages: [home, rooms, dining, beach, families, offers, contact],
};
