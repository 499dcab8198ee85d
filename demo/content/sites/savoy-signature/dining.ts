import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['Gastronomia', 'Dining'],
  summary: [
    'Duas mesas que juntam os cozinheiros de todas as nossas casas.',
    'Two tables that bring together the cooks of all our houses.',
  ],
  picture: 'garden2',
  restaurants: [
    {
      key: 'sete-cozinhas',
      name: 'Sete Cozinhas',
      cuisine: ['Menu de degustação', 'Tasting menu'],
      picture: 'table1',
      open: ['dinner'],
      dress: 'elegant',
      summary: ['Sete pratos, um de cada hotel.', 'Seven courses, one from each hotel.'],
      text: [
        'Uma mesa comprida que muda de casa todos os meses. A primeira noite do ano é sempre no [Meridiano](savoy-palace/meridiano).',
        'One long table that moves house every month. The first evening of the year is always at [Meridiano](savoy-palace/meridiano).',
      ],
    },
    {
      key: 'mesa-do-poio',
      name: 'Mesa do Poio',
      cuisine: ['Tradicional madeirense', 'Traditional Madeiran'],
      picture: 'table2',
      open: ['lunch'],
      dress: 'casual',
      summary: [
        'Almoço na horta, entre bananeiras e vinha.',
        'Lunch in the kitchen garden, among bananas and vines.',
      ],
      text: [
        'Espetada em pau de louro, milho frito e salada colhida de manhã, servidos debaixo da latada.',
        'Beef on laurel skewers, fried maize and salad picked that morning, served under the trellis.',
      ],
    },
  ],
});
