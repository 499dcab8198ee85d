import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['Restaurantes', 'Dining'],
  summary: [
    'Toalha branca, peixe fresco e serviço à antiga.',
    'White linen, fresh fish and service of the old school.',
  ],
  picture: 'garden1',
  restaurants: [
    {
      key: 'sextante',
      name: 'O Sextante',
      cuisine: ['Peixe e marisco', 'Fish and shellfish'],
      picture: 'table1',
      open: ['lunch', 'dinner'],
      dress: 'elegant',
      summary: [
        'O peixe do dia, arranjado à sua frente.',
        'The day’s catch, filleted at your table.',
      ],
      text: [
        'Pargo ao sal, arroz de lapas e crepes flamejados no carrinho. A ementa muda pouco, a pedido dos hóspedes.',
        'Sea bream baked in salt, limpet rice and crêpes flamed on the trolley. The menu changes little, by popular request.',
      ],
    },
    {
      key: 'conves',
      name: ['Bar do Convés', 'The Deck Bar'],
      cuisine: ['Chá e aperitivos', 'Tea and aperitifs'],
      picture: 'table2',
      open: ['tea', 'bar'],
      dress: 'smart',
      summary: [
        'Cadeiras de vime e o horizonte em frente.',
        'Wicker chairs, and the horizon dead ahead.',
      ],
      text: [
        'À tarde, sanduíches de pepino e queijadas. À noite, um martíni muito seco e piano até tarde.',
        'In the afternoon, cucumber sandwiches and curd tarts. In the evening, a very dry martini and the piano until late.',
      ],
    },
  ],
});
