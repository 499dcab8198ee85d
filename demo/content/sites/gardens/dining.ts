import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['À mesa', 'Dining'],
  summary: ['Da horta ao prato são trinta metros.', 'Thirty metres from plot to plate.'],
  picture: 'garden2',
  restaurants: [
    {
      key: 'estufa',
      name: ['A Estufa', 'The Glasshouse'],
      cuisine: ['Cozinha da horta', 'Garden cooking'],
      picture: 'table1',
      open: ['breakfast', 'dinner'],
      dress: 'casual',
      summary: [
        'Jantar entre orquídeas, à luz das velas.',
        'Supper among orchids, by candlelight.',
      ],
      text: [
        'Os legumes vêm primeiro: abóbora assada, sopa de agrião, cuscuz da ilha. Há peixe quando o mar deixa.',
        'Vegetables come first: roast pumpkin, watercress soup, island couscous. There is fish when the sea allows.',
      ],
    },
    {
      key: 'lucia-lima',
      name: 'Lúcia-Lima',
      cuisine: ['Infusões e almoços leves', 'Teas and light lunches'],
      picture: 'table2',
      open: ['lunch', 'tea'],
      dress: 'casual',
      summary: ['Um alpendre onde a tarde se demora.', 'A veranda where the afternoon lingers.'],
      text: [
        'Damos-lhe uma tesoura e um cesto. Colha as ervas de que gostar, e nós trazemos a água quente e o bolo.',
        'We hand you scissors and a basket. Cut the herbs you like, and we will bring hot water and cake.',
      ],
    },
  ],
});
