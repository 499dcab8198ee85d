import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: ['Quartos', 'Rooms'],
  summary: ['Cama ótima, duche forte, zero tralha.', 'Great bed, strong shower, zero clutter.'],
  picture: 'sea1',
  service: [
    'O teu telemóvel é a chave, e o [terraço](nights) está a um elevador de distância.',
    'Your phone is the key, and the [roof](nights) is one lift ride away.',
  ],
  amenities: [
    ['Coluna Bluetooth', 'Bluetooth speaker'],
    ['USB-C por todo o lado', 'USB-C everywhere'],
    ['Suporte para pranchas', 'Board rack'],
    ['Cortinas opacas', 'Blackout blinds'],
    ['Wi-Fi rápido', 'Fast Wi-Fi'],
  ],
  suiteAmenities: [
    ['Projetor', 'Projector'],
    ['Gira-discos', 'Record player'],
  ],
  gallery: ['pool1', 'room2', 'table2', 'sea2'],
  rooms: [
    {
      key: 'base',
      name: 'Base',
      facts: { kind: 'room', area: 20, guests: 2, bed: 'double', view: 'city' },
      picture: 'room1',
      summary: ['Para quem só cá vem dormir.', 'For people who only come back to sleep.'],
      text: [
        'Pequeno e bem pensado. Tens tudo à mão e nada em que tropeçar às quatro da manhã.',
        'Small and clever. Everything’s in reach, with nothing to trip over at four in the morning.',
      ],
    },
    {
      key: 'front-row',
      name: ['Primeira Fila', 'Front Row'],
      facts: { kind: 'room', area: 26, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'room2',
      summary: ['Tu, a varanda e o Atlântico.', 'You, the balcony, the Atlantic.'],
      text: [
        'Abres os olhos e já sabes como estão as ondas. As fotografias não vão precisar de filtro.',
        'Open your eyes and that’s the surf report done. No filter needed.',
      ],
    },
    {
      key: 'crew',
      name: ['Malta', 'Crew'],
      facts: { kind: 'room', area: 36, guests: 4, bed: 'bunks', view: 'pool' },
      picture: 'pool2',
      summary: [
        'Quatro amigos, um quarto, muitas histórias.',
        'Four friends, one room, plenty of stories.',
      ],
      text: [
        'Cada um tem o seu cacifo, a sua luz e a sua tomada. A fila para o duche é convosco.',
        'You each get a locker, a light and a socket. The shower rota is your problem.',
      ],
    },
    {
      key: 'loft',
      name: 'Loft',
      facts: { kind: 'suite', area: 58, guests: 3, bed: 'sofa', view: 'ocean' },
      picture: 'room3',
      summary: ['O maior. Tu sabes que queres.', 'The big one. You know you want to.'],
      text: [
        'Pé-direito duplo, uma parede de cinema e discos escolhidos pelos nossos DJ.',
        'Double height, a cinema wall and records picked by our DJs.',
      ],
    },
  ],
});
