import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: ['Quartos', 'Rooms'],
  summary: [
    'Tons de melaço por dentro, azul sem fim lá fora.',
    'Shades of molasses within, endless blue without.',
  ],
  picture: 'sea2',
  service: [
    'À chegada, esperam-no broas de mel e um convite para a [prova de rum](rum).',
    'Waiting on arrival: molasses biscuits and an invitation to the [rum tasting](rum).',
  ],
  amenities: [
    ['Varanda', 'Balcony'],
    ['Duche em basalto', 'Basalt shower'],
    ['Máquina de café', 'Coffee machine'],
    ['Acesso ao spa', 'Spa access'],
    'Wi-Fi',
  ],
  suiteAmenities: [
    ['Banheira de cobre', 'Copper bath'],
    ['Seleção de rum', 'Rum cabinet'],
  ],
  gallery: ['room4', 'pool1', 'cliffs1', 'table2'],
  rooms: [
    {
      key: 'cane-room',
      name: ['Quarto Cana', 'Cane Room'],
      facts: { kind: 'room', area: 32, guests: 2, bed: 'twin', view: 'hills' },
      picture: 'room1',
      summary: [
        'Encostado à falésia, fresco como uma adega.',
        'Set against the cliff, cool as a cellar.',
      ],
      text: [
        'Cana entrançada, pedra à vista e uma luz baixa que convida à sesta.',
        'Woven cane, bare stone and a low light that argues for a siesta.',
      ],
    },
    {
      key: 'amber-room',
      name: ['Quarto Âmbar', 'Amber Room'],
      facts: { kind: 'room', area: 36, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'room2',
      summary: [
        'O pôr do sol entra até à cabeceira.',
        'The sunset reaches all the way to your pillow.',
      ],
      text: [
        'Ao fim da tarde, as paredes ganham a cor de um rum velho. Não marque nada para essa hora.',
        'Late in the day the walls turn the colour of old rum. Make no plans for that hour.',
      ],
    },
    {
      key: 'copper-suite',
      name: ['Suite Cobre', 'Copper Suite'],
      facts: { kind: 'suite', area: 68, guests: 3, bed: 'sofa', view: 'ocean' },
      picture: 'room4',
      summary: ['Uma banheira de cobre diante do oceano.', 'A copper bath before the ocean.'],
      text: [
        'Martelada à mão, como os antigos alambiques, a banheira ocupa o melhor lugar. O sofá de couro fica com o segundo.',
        'Hand-beaten like the old stills, the bath has the best seat. The leather sofa takes the second best.',
      ],
    },
    {
      key: 'distiller-villa',
      name: ['Villa do Mestre', 'Distiller’s Villa'],
      facts: { kind: 'villa', area: 135, guests: 4, bed: 'two', view: 'ocean' },
      picture: 'pool2',
      summary: [
        'Piscina própria, no último socalco.',
        'A pool of your own, on the highest terrace.',
      ],
      text: [
        'Dois quartos, um braseiro ao ar livre e um renque de canas a fazer de muro.',
        'Two bedrooms, a fire pit under the sky and a stand of cane for a wall.',
      ],
    },
  ],
});
