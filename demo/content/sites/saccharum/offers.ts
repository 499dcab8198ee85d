import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: ['Mais doce, quando reserva connosco.', 'Sweeter when you book with us.'],
    picture: 'garden2',
  },
  {
    key: 'sugar-and-steam',
    name: ['Açúcar e vapor', 'Sugar and steam'],
    summary: [
      'Duas noites e um tratamento à sua escolha.',
      'Two nights, and a treatment of your choice.',
    ],
    picture: 'pool2',
    text: [
      'Chegue a tempo do pôr do sol, durma até tarde e passe o dia seguinte de roupão. Ninguém vai estranhar.',
      'Arrive in time for the sunset, sleep late, and spend the next day in a robe. Nobody will think it odd.',
    ],
    includes: [
      ['Um tratamento por pessoa', 'One treatment each'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
      ['Um rum velho, ao serão', 'An old rum in the evening'],
    ],
    code: 'STEAM',
    price: 210,
    nights: 2,
  },
);
