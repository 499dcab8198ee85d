import type { DemoSite } from '../../builders/index.ts';
import { bookingBar, heroSlider, homePage } from '../../builders/index.ts';

export const calhetaBeach: DemoSite = {
  key: 'calheta-beach',
  descriptor: ['hotel na Madeira', 'a hotel in Madeira'],
  tagline: ['Férias com areia.', 'Holidays with sand.'],
  picture: 'sea1',
  address: {
    streetAddress: 'Rua do Mar Chão, 6',
    postalCode: '9000-000',
    locality: 'Funchal',
    phone: '+351 291 000 006',
  },
  pages: [
    homePage({
      summary: ['Férias com areia.', 'Holidays with sand.'],
      picture: 'sea1',
      modules: [
        heroSlider([
          { title: ['Férias com areia.', 'Holidays with sand.'], text: 'Madeira', picture: 'sea1' },
        ]),
        bookingBar('overlay'),
      ],
    }),
  ],
};
