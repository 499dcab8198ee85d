import type { DemoSite } from '../../builders/index.ts';
import { bookingBar, heroSlider, homePage } from '../../builders/index.ts';

export const saccharum: DemoSite = {
  key: 'saccharum',
  descriptor: ['hotel na Madeira', 'a hotel in Madeira'],
  tagline: ['Cana, rum e sol.', 'Cane, rum and sun.'],
  picture: 'sea1',
  address: {
    streetAddress: 'Rua do Mar Chão, 4',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 004',
  },
  pages: [
    homePage({
      summary: ['Cana, rum e sol.', 'Cane, rum and sun.'],
      picture: 'sea1',
      modules: [
        heroSlider([
          { title: ['Cana, rum e sol.', 'Cane, rum and sun.'], text: 'Madeira', picture: 'sea1' },
        ]),
        bookingBar('overlay'),
      ],
    }),
  ],
};
