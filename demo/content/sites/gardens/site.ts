import type { DemoSite } from '../../builders/index.ts';
import { bookingBar, heroSlider, homePage } from '../../builders/index.ts';

export const gardens: DemoSite = {
  key: 'gardens',
  descriptor: ['hotel na Madeira', 'a hotel in Madeira'],
  tagline: ['Devagar, no verde.', 'Slowly, in the green.'],
  picture: 'sea1',
  address: {
    streetAddress: 'Rua do Mar Chão, 7',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 007',
  },
  pages: [
    homePage({
      summary: ['Devagar, no verde.', 'Slowly, in the green.'],
      picture: 'sea1',
      modules: [
        heroSlider([
          {
            title: ['Devagar, no verde.', 'Slowly, in the green.'],
            text: 'Madeira',
            picture: 'sea1',
          },
        ]),
        bookingBar('overlay'),
      ],
    }),
  ],
};
