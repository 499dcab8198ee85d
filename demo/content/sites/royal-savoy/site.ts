import type { DemoSite } from '../../builders/index.ts';
import { bookingBar, heroSlider, homePage } from '../../builders/index.ts';

export const royalSavoy: DemoSite = {
  key: 'royal-savoy',
  descriptor: ['hotel na Madeira', 'a hotel in Madeira'],
  tagline: ['À beira-mar, como sempre.', 'By the sea, as ever.'],
  picture: 'sea1',
  address: {
    streetAddress: 'Rua do Mar Chão, 3',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 003',
  },
  pages: [
    homePage({
      summary: ['À beira-mar, como sempre.', 'By the sea, as ever.'],
      picture: 'sea1',
      modules: [
        heroSlider([
          {
            title: ['À beira-mar, como sempre.', 'By the sea, as ever.'],
            text: 'Madeira',
            picture: 'sea1',
          },
        ]),
        bookingBar('overlay'),
      ],
    }),
  ],
};
