import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: [
      'Mais dias de praia pelo mesmo dinheiro.',
      'More days on the sand for the same money.',
    ],
    picture: 'pool2',
  },
  {
    key: 'children-stay-free',
    name: ['Os miúdos não pagam', 'Children stay free'],
    summary: [
      'Até aos doze anos, a cama e o jantar são connosco.',
      'Up to the age of twelve, bed and dinner are on us.',
    ],
    picture: 'sea1',
    text: [
      'Dois adultos, duas crianças e uma só conta. Os baldes e as pás já estão no quarto quando chegam.',
      'Two adults, two children and one bill. The buckets and spades are in the room when you arrive.',
    ],
    includes: [
      ['Estadia de duas crianças', 'Two children’s stay'],
      ['Jantar para os mais novos', 'Dinner for the young ones'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
    ],
    code: 'FAMILY',
    price: 150,
    nights: 5,
  },
);
