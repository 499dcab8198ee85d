import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: 'Suites',
  summary: ['Quatro formas de ter o mar só para si.', 'Four ways to have the sea to yourself.'],
  picture: 'sea1',
  service: [
    'O seu [anfitrião](host) desfaz as malas e trata do resto.',
    'Your [host](host) unpacks, and sees to the rest.',
  ],
  amenities: [
    ['Terraço resguardado', 'Secluded terrace'],
    ['Lençóis de linho', 'Linen sheets'],
    ['Pequeno-almoço a qualquer hora', 'Breakfast at any hour'],
    'Wi-Fi',
  ],
  suiteAmenities: [
    ['Anfitrião pessoal', 'Personal host'],
    ['Motorista', 'Chauffeur'],
  ],
  gallery: ['room2', 'pool1', 'sea2', 'table1'],
  rooms: [
    {
      key: 'linen-suite',
      name: ['Suite Linho', 'Linen Suite'],
      facts: { kind: 'suite', area: 70, guests: 2, bed: 'king', view: 'garden' },
      picture: 'room1',
      summary: ['Clara, baixa, silenciosa.', 'Pale, low and silent.'],
      text: [
        'Pedra, carvalho e linho cru. Tirámos tudo o que não fazia falta.',
        'Stone, oak and raw linen. We took away whatever would not be missed.',
      ],
    },
    {
      key: 'horizon-suite',
      name: ['Suite Horizonte', 'Horizon Suite'],
      facts: { kind: 'suite', area: 95, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'room2',
      summary: ['Uma única linha, de parede a parede.', 'A single line, from wall to wall.'],
      text: [
        'Doze metros de vidro. As cortinas existem, mas ninguém as fecha.',
        'Twelve metres of glass. There are curtains, though no one draws them.',
      ],
    },
    {
      key: 'water-suite',
      name: ['Suite Água', 'Water Suite'],
      facts: { kind: 'suite', area: 120, guests: 3, bed: 'sofa', view: 'ocean' },
      picture: 'pool2',
      summary: ['Uma piscina que mais ninguém vê.', 'A pool that no one else can see.'],
      text: [
        'Aquecida todo o ano, à beira do terraço. À noite, fica às escuras, por causa das estrelas.',
        'Heated all year, at the terrace’s edge. At night it is left unlit, for the stars.',
      ],
    },
    {
      key: 'residence',
      name: ['A Residência', 'The Residence'],
      facts: { kind: 'villa', area: 260, guests: 6, bed: 'three', view: 'bay' },
      picture: 'room3',
      summary: ['Um piso inteiro. Uma só chave.', 'An entire floor. A single key.'],
      text: [
        'Três suites, cozinha, escritório e entrada própria. Ninguém precisa de saber que chegou.',
        'Three suites, a kitchen, a study and its own entrance. No one need know you have arrived.',
      ],
    },
  ],
});
