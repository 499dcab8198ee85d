import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: ['Quartos', 'Rooms'],
  summary: ['Cada janela emoldura uma árvore diferente.', 'Each window frames a different tree.'],
  picture: 'garden1',
  service: [
    'Não há televisão. Há livros, e um mapa do [jardim](garden).',
    'There is no television. There are books, and a map of the [garden](garden).',
  ],
  amenities: [
    ['Varanda com rede', 'Balcony with hammock'],
    ['Algodão biológico', 'Organic cotton'],
    ['Tapete de ioga', 'Yoga mat'],
    ['Infusões da horta', 'Garden teas'],
    'Wi-Fi',
  ],
  suiteAmenities: [
    ['Banheira ao ar livre', 'Outdoor bath'],
    ['Recanto de leitura', 'Reading nook'],
  ],
  gallery: ['garden1', 'room2', 'pool1', 'table2'],
  rooms: [
    {
      key: 'fern-room',
      name: ['Quarto Avenca', 'Fern Room'],
      facts: { kind: 'room', area: 28, guests: 2, bed: 'double', view: 'garden' },
      picture: 'room1',
      summary: [
        'Rente ao chão, onde a luz é verde.',
        'Close to the ground, where the light is green.',
      ],
      text: [
        'A porta abre para um pátio de fetos arbóreos. Ouve-se a água a correr, algures.',
        'The door opens on to a court of tree ferns. Somewhere, water is running.',
      ],
    },
    {
      key: 'jasmine-room',
      name: ['Quarto Jasmim', 'Jasmine Room'],
      facts: { kind: 'room', area: 32, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'room2',
      summary: ['Um pouco de mar, por entre os ramos.', 'A little sea, between the branches.'],
      text: [
        'A trepadeira tomou conta da varanda e nós deixámos. O sol chega tarde, como convém.',
        'The climber took over the balcony, and we let it. The sun arrives late, as it should.',
      ],
    },
    {
      key: 'canopy-suite',
      name: ['Suite das Copas', 'Canopy Suite'],
      facts: { kind: 'suite', area: 55, guests: 2, bed: 'king', view: 'garden' },
      picture: 'room3',
      summary: ['Lá em cima, com os tentilhões.', 'Up among the chaffinches.'],
      text: [
        'Um terraço de madeira à altura das copas, com uma banheira onde às vezes cai uma flor.',
        'A wooden deck at treetop height, with a bath into which a flower sometimes falls.',
      ],
    },
    {
      key: 'cottage',
      name: ['Casa do Jardineiro', 'Gardener’s Cottage'],
      facts: { kind: 'villa', area: 75, guests: 2, bed: 'king', view: 'garden' },
      picture: 'garden2',
      summary: ['No fim do último caminho.', 'At the end of the last path.'],
      text: [
        'Paredes de pedra, um limoeiro e um banco ao sol. O pão fica à porta, de manhã.',
        'Stone walls, a lemon tree and a bench in the sun. Bread is left at the door in the morning.',
      ],
    },
  ],
});
