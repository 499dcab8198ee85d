import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: 'Suites',
  summary: [
    'Três moradas especiais, escolhidas entre todos os nossos hotéis.',
    'Three special addresses, chosen from across our hotels.',
  ],
  picture: 'sea2',
  service: [
    'A estadia inclui motorista à chegada e acesso às piscinas dos [sete hotéis](hotels).',
    'Your stay includes a driver on arrival and the pools of [all seven hotels](hotels).',
  ],
  amenities: [
    ['Terraço privado', 'Private terrace'],
    ['Pequeno-almoço na suite', 'Breakfast in your suite'],
    'Wi-Fi',
  ],
  suiteAmenities: [
    ['Anfitrião pessoal', 'Personal host'],
    ['Transfer do aeroporto', 'Airport transfer'],
  ],
  gallery: ['sea1', 'pool1', 'table1'],
  rooms: [
    {
      key: 'belvedere-suite',
      name: ['Suite Miradouro', 'Belvedere Suite'],
      facts: { kind: 'suite', area: 130, guests: 2, bed: 'king', view: 'bay' },
      picture: 'room1',
      summary: ['O Funchal inteiro numa só janela.', 'All Funchal in a single window.'],
      text: [
        'No alto do [Savoy Palace](savoy-palace/home), com um telescópio para os navios e outro para as estrelas.',
        'High in [Savoy Palace](savoy-palace/home), with one telescope for the ships and another for the stars.',
      ],
    },
    {
      key: 'mill-suite',
      name: ['Suite do Moinho', 'Mill Suite'],
      facts: { kind: 'suite', area: 96, guests: 3, bed: 'sofa', view: 'ocean' },
      picture: 'room2',
      summary: [
        'Cobre, madeira escura e o último sol do dia.',
        'Copper, dark wood and the last sun of the day.',
      ],
      text: [
        'Na ponta oeste do [Saccharum](saccharum/home), com uma pequena garrafeira de rum só para si.',
        'At the western tip of [Saccharum](saccharum/home), with a small cellar of rums all your own.',
      ],
    },
    {
      key: 'laurel-villa',
      name: ['Villa dos Loureiros', 'Laurel Villa'],
      facts: { kind: 'villa', area: 160, guests: 4, bed: 'two', view: 'garden' },
      picture: 'garden2',
      summary: [
        'Uma casa madeirense, escondida no verde.',
        'A Madeiran house, hidden in the green.',
      ],
      text: [
        'Ao fundo do [Gardens](gardens/home), com tapa-sóis verdes, chão de calhau e um tanque para os dias quentes.',
        'At the far end of [Gardens](gardens/home), with green shutters, a pebbled yard and a plunge pool for hot days.',
      ],
    },
  ],
});
