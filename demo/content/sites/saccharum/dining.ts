import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['Restaurantes', 'Dining'],
  summary: ['Fogo, fumo e um fio de mel de cana.', 'Fire, smoke and a thread of cane syrup.'],
  picture: 'sea1',
  restaurants: [
    {
      key: 'fornalha',
      name: 'Fornalha',
      cuisine: ['Cozinha de fogo', 'Open-fire cooking'],
      picture: 'table1',
      open: ['breakfast', 'dinner'],
      dress: 'smart',
      summary: [
        'Tudo passa pelas brasas, até a sobremesa.',
        'Everything meets the embers, even pudding.',
      ],
      text: [
        'Atum lacado com melaço, batata-doce assada na cinza e banana flamejada em rum. A cozinha é aberta, e o calor sente-se à mesa.',
        'Tuna lacquered with molasses, sweet potato baked in ash and banana flamed in rum. The kitchen is open, and you feel its warmth at the table.',
      ],
    },
    {
      key: 'barrica',
      name: 'Barrica',
      cuisine: ['Rum e petiscos', 'Rum and small plates'],
      picture: 'table2',
      open: ['bar'],
      dress: 'casual',
      summary: ['Oitenta rótulos de rum e um só pôr do sol.', 'Eighty rums and one sunset.'],
      text: [
        'Comece por uma poncha de pescador, só com limão. Depois, deixe que o balcão escolha por si.',
        'Start with a fisherman’s poncha, sharp with lemon. After that, let the bar choose for you.',
      ],
    },
  ],
});
