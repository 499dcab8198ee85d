import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['À mesa', 'Dining'],
  summary: ['Onde quiser. Quando quiser.', 'Where you like. When you like.'],
  picture: 'garden1',
  restaurants: [
    {
      key: 'doze',
      name: 'Doze',
      cuisine: ['Balcão do chef', 'Chef’s counter'],
      picture: 'table1',
      open: ['dinner'],
      dress: 'elegant',
      summary: ['Doze lugares. Sem ementa.', 'Twelve seats. No menu.'],
      text: [
        'Perguntamos do que não gosta. O resto depende do que chegou de manhã, da lota e da horta.',
        'We ask what you do not like. The rest depends on what came this morning from the boats and the garden.',
      ],
    },
    {
      key: 'nuvem',
      name: 'Nuvem',
      cuisine: ['Cozinha leve', 'Light plates'],
      picture: 'table2',
      open: ['lunch', 'bar'],
      dress: 'smart',
      summary: ['No terraço, só para hóspedes.', 'On the terrace, for guests alone.'],
      text: [
        'Peixe cru, fruta madura, champanhe frio. As mesas ficam longe umas das outras.',
        'Raw fish, ripe fruit, cold champagne. The tables stand well apart.',
      ],
    },
  ],
});
