import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: ['Para quem não tem pressa de partir.', 'For those in no hurry to leave.'],
    picture: 'sea2',
  },
  {
    key: 'midweek',
    name: ['A meio da semana', 'Midweek'],
    summary: [
      'De domingo a quinta, o jardim é quase só seu.',
      'From Sunday to Thursday the garden is almost yours alone.',
    ],
    picture: 'garden2',
    text: [
      'Enquanto os outros trabalham, há mais bancos à sombra e mais figos na árvore. E o quarto custa menos.',
      'While others are at work there are more benches in the shade, and more figs on the tree. The room costs less, too.',
    ],
    includes: [
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
      ['Um cesto de fruta do pomar', 'A basket of fruit from the orchard'],
    ],
    code: 'MIDWEEK',
    price: 120,
    nights: 3,
  },
);
