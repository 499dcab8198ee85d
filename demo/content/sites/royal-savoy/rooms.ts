import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: ['Quartos', 'Rooms'],
  summary: [
    'Mogno, algodão engomado e o som das ondas.',
    'Mahogany, pressed cotton and the sound of the waves.',
  ],
  picture: 'sea2',
  service: [
    'Todas as manhãs há uma espreguiçadeira em seu nome [junto ao mar](seaside).',
    'Each morning there is a deckchair in your name [by the sea](seaside).',
  ],
  amenities: [
    ['Varanda mobilada', 'Furnished balcony'],
    ['Banheira e duche', 'Bath and shower'],
    ['Tabuleiro de chá', 'Tea tray'],
    ['Abertura de cama', 'Evening turndown'],
    'Wi-Fi',
  ],
  suiteAmenities: [
    ['Sala de estar', 'Drawing room'],
    ['Garrafa de Madeira', 'Decanter of Madeira'],
  ],
  gallery: ['sea1', 'room2', 'pool1', 'table2'],
  rooms: [
    {
      key: 'classic-room',
      name: ['Quarto Clássico', 'Classic Room'],
      facts: { kind: 'room', area: 34, guests: 2, bed: 'twin', view: 'garden' },
      picture: 'room1',
      summary: [
        'Tudo no seu lugar, com vista para as palmeiras.',
        'Everything in its place, with a view of the palms.',
      ],
      text: [
        'Uma escrivaninha, duas poltronas e uma boa luz de leitura. O papel de carta está na gaveta de cima.',
        'A writing desk, two armchairs and a proper reading light. The notepaper is in the top drawer.',
      ],
    },
    {
      key: 'tide-room',
      name: ['Quarto Maré', 'Tide Room'],
      facts: { kind: 'room', area: 38, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'room2',
      summary: ['Da varanda, só se vê água.', 'From the balcony, nothing but water.'],
      text: [
        'É o mais parecido com um camarote que se encontra em terra firme. Deixe a porta entreaberta durante a noite.',
        'The nearest thing to a stateroom on dry land. Do leave the door ajar at night.',
      ],
    },
    {
      key: 'admiral-suite',
      name: ['Suite Almirante', 'Admiral Suite'],
      facts: { kind: 'suite', area: 76, guests: 3, bed: 'sofa', view: 'bay' },
      picture: 'room3',
      summary: [
        'Na proa do hotel, de olho no porto.',
        'At the prow of the hotel, with an eye on the harbour.',
      ],
      text: [
        'Cartas náuticas nas paredes, binóculos no parapeito e uma sala onde cabe um jantar para quatro.',
        'Charts on the walls, binoculars on the sill and a drawing room that seats four for dinner.',
      ],
    },
    {
      key: 'jetty-house',
      name: ['Casa do Cais', 'Jetty House'],
      facts: { kind: 'villa', area: 120, guests: 4, bed: 'two', view: 'ocean' },
      picture: 'cliffs1',
      summary: [
        'A antiga casa dos barcos, agora só sua.',
        'The old boathouse, now entirely yours.',
      ],
      text: [
        'Dois quartos sobre a rocha e um terraço onde, em dias de levadia, chega um pouco de maresia.',
        'Two bedrooms on the rock, and a terrace that catches a little spray when the swell is up.',
      ],
    },
  ],
});
