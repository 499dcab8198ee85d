import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['Restaurantes', 'Dining'],
  summary: [
    'Três mesas, do primeiro café ao último cálice de Madeira.',
    'Three tables, from the first coffee to the last glass of Madeira.',
  ],
  picture: 'garden1',
  restaurants: [
    {
      key: 'meridiano',
      name: 'Meridiano',
      cuisine: ['Madeirense contemporânea', 'Contemporary Madeiran'],
      picture: 'table1',
      open: ['dinner'],
      dress: 'elegant',
      summary: [
        'A ilha em sete pratos, no alto do hotel.',
        'The island in seven courses, high above the city.',
      ],
      text: [
        'O menu sobe do mar à serra: lapas, peixe-espada preto, cordeiro com segurelha e, no fim, maracujá. A garrafeira guarda vinhos Madeira mais velhos do que qualquer pessoa na sala.',
        'The menu climbs from sea to summit: limpets, black scabbardfish, lamb with savory and, to finish, passion fruit. The cellar holds Madeira wines older than anyone in the room.',
      ],
    },
    {
      key: 'camelia',
      name: ['Salão Camélia', 'Camellia Salon'],
      cuisine: ['Chá e pastelaria', 'Tea and patisserie'],
      picture: 'table2',
      open: ['breakfast', 'tea'],
      dress: 'smart',
      summary: [
        'Manhãs demoradas e chá servido como deve ser.',
        'Slow mornings, and tea served as it should be.',
      ],
      text: [
        'Toalhas bordadas, bules de prata e um carrinho de bolos que passa mais do que uma vez. O bolo de mel parte-se à mão, como manda a tradição.',
        'Embroidered cloths, silver pots and a cake trolley that comes round more than once. The honey cake is broken by hand, as custom requires.',
      ],
    },
    {
      key: 'zenite',
      name: ['Terraço Zénite', 'Zenith Terrace'],
      cuisine: ['Grelhados e cocktails', 'Grill and cocktails'],
      picture: 'pool2',
      open: ['lunch', 'bar'],
      dress: 'casual',
      summary: [
        'Almoços à beira da piscina que acabam ao pôr do sol.',
        'Poolside lunches that end at sunset.',
      ],
      text: [
        'Peixe do dia na brasa, bolo do caco acabado de fazer e poncha batida à sua frente, enquanto as luzes da baía se acendem.',
        'The day’s fish over charcoal, bolo do caco straight from the stone, and poncha mixed at your table as the lights come on around the bay.',
      ],
    },
  ],
});
