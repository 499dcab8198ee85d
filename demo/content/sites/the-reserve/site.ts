import type { DemoSite } from '../../builders/index.ts';
import { bookingBar, heroSlider, homePage } from '../../builders/index.ts';

export const theReserve: DemoSite = {
  key: 'the-reserve',
  descriptor: ['hotel na Madeira', 'a hotel in Madeira'],
  tagline: ['Só suites.', 'Only suites.'],
  picture: 'sea1',
  address: {
    streetAddress: 'Rua do Mar Chão, 5',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 005',
  },
  pages: [
    homePage({
      summary: ['Só suites.', 'Only suites.'],
      picture: 'sea1',
      modules: [
        heroSlider([{ title: ['Só suites.', 'Only suites.'], text: 'Madeira', picture: 'sea1' }]),
        bookingBar('overlay'),
      ],
    }),
  ],
};
