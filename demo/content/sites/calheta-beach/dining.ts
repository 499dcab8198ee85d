import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['Restaurantes', 'Dining'],
  summary: [
    'A praia abre o apetite. Nós tratamos dele.',
    'The beach makes you hungry. We can help with that.',
  ],
  picture: 'garden1',
  restaurants: [
    {
      key: 'mare-baixa',
      name: 'Maré Baixa',
      cuisine: ['Buffet e grelhados', 'Buffet and grill'],
      picture: 'table1',
      open: ['breakfast', 'lunch', 'dinner'],
      dress: 'casual',
      summary: [
        'Um buffet com um balcão à altura das crianças.',
        'A buffet with one counter at child height.',
      ],
      text: [
        'Panquecas de manhã, peixe grelhado ao almoço e espetada à noite. Há sempre sopa, e cadeiras altas para todos os bebés.',
        'Pancakes in the morning, grilled fish at lunch and skewers at night. There is always soup, and a high chair for every baby.',
      ],
    },
    {
      key: 'barraquinha',
      name: 'A Barraquinha',
      cuisine: ['Petiscos e gelados', 'Snacks and ice cream'],
      picture: 'table2',
      open: ['lunch', 'bar'],
      dress: 'casual',
      summary: ['Pode vir descalço.', 'Bare feet welcome.'],
      text: [
        'Prego em bolo do caco, lapas na frigideira e gelados de banana, maracujá, manga ou pitanga.',
        'Steak in bolo do caco, sizzling limpets, and ice cream in banana, passion fruit, mango or pitanga.',
      ],
    },
  ],
});
