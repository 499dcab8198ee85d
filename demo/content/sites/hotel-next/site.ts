import type { DemoSite } from '../../builders/index.ts';
import { bookingBar, heroSlider, homePage } from '../../builders/index.ts';

export const hotelNext: DemoSite = {
  key: 'hotel-next',
  descriptor: ['hotel na Madeira', 'a hotel in Madeira'],
  tagline: ['A ilha é tua.', 'The island is yours.'],
  picture: 'sea1',
  address: {
    streetAddress: 'Rua do Mar Chão, 8',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 008',
  },
  pages: [
    homePage({
      summary: ['A ilha é tua.', 'The island is yours.'],
      picture: 'sea1',
      modules: [
        heroSlider([
          { title: ['A ilha é tua.', 'The island is yours.'], text: 'Madeira', picture: 'sea1' },
        ]),
        bookingBar('overlay'),
      ],
    }),
  ],
};
