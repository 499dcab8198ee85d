import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: ['Quartos', 'Rooms'],
  summary: [
    'Quinze maneiras de acordar no Funchal, todas com varanda ou terraço.',
    'Fifteen ways to wake in Funchal, each with a balcony or terrace.',
  ],
  picture: 'sea1',
  service: [
    'O pequeno-almoço chega à hora que escolher, e o circuito de águas do [spa](spa) está incluído na estadia.',
    'Breakfast arrives at the hour you choose, and the water circuit in the [spa](spa) is part of your stay.',
  ],
  amenities: [
    ['Varanda ou terraço', 'Balcony or terrace'],
    ['Casa de banho em mármore', 'Marble bathroom'],
    ['Menu de almofadas', 'Pillow menu'],
    ['Serviço de quartos 24 horas', '24-hour room service'],
    'Wi-Fi',
  ],
  suiteAmenities: [
    ['Sala de estar', 'Sitting room'],
    ['Serviço de mordomo', 'Butler service'],
  ],
  gallery: ['room2', 'sea1', 'pool1', 'table1'],
  rooms: [
    {
      key: 'garden-room',
      name: ['Quarto Jardim', 'Garden Room'],
      facts: { kind: 'room', area: 38, guests: 2, bed: 'king', view: 'garden' },
      picture: 'room1',
      summary: [
        'À altura das copas, com os melros por despertador.',
        'Level with the treetops, with blackbirds for an alarm.',
      ],
      text: [
        'Linho claro, madeira encerada e uma varanda que entra pelo jardim. É o quarto mais fresco nas tardes de agosto.',
        'Pale linen, waxed wood and a balcony that leans into the garden. It is the coolest room on an August afternoon.',
      ],
    },
    {
      key: 'ocean-room',
      name: ['Quarto Oceano', 'Ocean Room'],
      facts: { kind: 'room', area: 40, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'room2',
      summary: [
        'O Atlântico inteiro, sem sair da cama.',
        'The whole Atlantic, without leaving your bed.',
      ],
      text: [
        'A cama está virada a sul e a janela vai de parede a parede. Em dias limpos, avistam-se as Desertas.',
        'The bed faces south and the window runs from wall to wall. On clear days you can see the Desertas.',
      ],
    },
    {
      key: 'ocean-suite',
      name: ['Suite Oceano', 'Ocean Suite'],
      facts: { kind: 'suite', area: 72, guests: 3, bed: 'sofa', view: 'ocean' },
      picture: 'room3',
      summary: [
        'Sala, quarto e banheira, todos virados ao mar.',
        'Sitting room, bedroom and bath, all facing the sea.',
      ],
      text: [
        'Três divisões ligadas por uma só varanda. Feche as portas de correr para ler em sossego, ou abra-as e deixe passar a brisa.',
        'Three rooms joined by one long balcony. Close the sliding doors to read in peace, or open them and let the breeze through.',
      ],
    },
    {
      key: 'city-room',
      name: ['Quarto Cidade', 'City Room'],
      facts: { kind: 'room', area: 36, guests: 2, bed: 'twin', view: 'city' },
      picture: 'room4',
      summary: [
        'Os telhados do Funchal, a subir pela encosta.',
        'The rooftops of Funchal, climbing the hillside.',
      ],
      text: [
        'Ao anoitecer, o anfiteatro da cidade acende-se casa a casa. Da varanda, tem lugar na primeira fila.',
        'At dusk the amphitheatre of the city lights up house by house. Your balcony is a seat in the front row.',
      ],
    },
    {
      key: 'pool-suite',
      name: ['Suite Piscina', 'Pool Suite'],
      facts: { kind: 'suite', area: 85, guests: 2, bed: 'king', view: 'pool' },
      picture: 'pool2',
      summary: [
        'Quatro passos entre a cama e o primeiro mergulho.',
        'Four steps from your bed to the first swim.',
      ],
      text: [
        'O terraço desce para uma piscina aquecida, reservada a este piso. As toalhas aparecem antes de dar pela falta delas.',
        'The terrace steps down into a heated pool kept for this floor alone. Towels appear before you miss them.',
      ],
    },
    {
      key: 'bay-room',
      name: ['Quarto Baía', 'Bay Room'],
      facts: { kind: 'room', area: 42, guests: 2, bed: 'king', view: 'bay' },
      picture: 'room5',
      summary: [
        'Para ver os navios chegar com o nascer do sol.',
        'For watching the ships come in with the sunrise.',
      ],
      text: [
        'Virado a nascente, sobre o porto. Na passagem de ano, o fogo de artifício acontece mesmo em frente.',
        'It looks east over the harbour. On New Year’s Eve the fireworks are directly in front of you.',
      ],
    },
    {
      key: 'family-room',
      name: ['Quarto Família', 'Family Room'],
      facts: { kind: 'room', area: 56, guests: 4, bed: 'sofa', view: 'garden' },
      picture: 'room6',
      summary: [
        'Espaço para todos e uma porta pelo meio.',
        'Room for everyone, and a door in between.',
      ],
      text: [
        'As crianças têm o seu recanto, com roupões à medida. Os pais ficam com a varanda.',
        'The children have their own corner, with robes to fit. The parents get the balcony.',
      ],
    },
    {
      key: 'garden-villa',
      name: ['Villa do Jardim', 'Garden Villa'],
      facts: { kind: 'villa', area: 140, guests: 4, bed: 'two', view: 'garden' },
      picture: 'garden2',
      summary: [
        'Uma casa só sua, atrás das estrelícias.',
        'A house of your own, behind the strelitzias.',
      ],
      text: [
        'Dois quartos, um pátio e um portão para a rua. O hotel fica ao fundo do caminho, para quando precisar dele.',
        'Two bedrooms, a courtyard and a gate to the street. The hotel is at the end of the path, for when you want it.',
      ],
    },
    {
      key: 'mountain-room',
      name: ['Quarto Serra', 'Mountain Room'],
      facts: { kind: 'room', area: 38, guests: 2, bed: 'twin', view: 'hills' },
      picture: 'room7',
      summary: ['Nuvens nos picos, sossego cá dentro.', 'Cloud on the peaks, quiet within.'],
      text: [
        'O preferido de quem caminha: há lugar para as botas, um mapa das levadas e uma banheira funda para o regresso.',
        'The walkers’ favourite: a place for boots, a map of the levadas and a deep bath to come back to.',
      ],
    },
    {
      key: 'corner-suite',
      name: ['Suite Panorâmica', 'Panorama Suite'],
      facts: { kind: 'suite', area: 90, guests: 3, bed: 'sofa', view: 'bay' },
      picture: 'sea1',
      summary: [
        'O nascente de um lado, o poente do outro.',
        'Sunrise on one side, sunset on the other.',
      ],
      text: [
        'No extremo do edifício, a varanda dobra a esquina e acompanha o sol durante todo o dia.',
        'At the very end of the building, the balcony turns the corner and follows the sun all day.',
      ],
    },
    {
      key: 'terrace-room',
      name: ['Quarto Terraço', 'Terrace Room'],
      facts: { kind: 'room', area: 48, guests: 2, bed: 'king', view: 'ocean' },
      picture: 'garden1',
      summary: ['Quase tanto espaço lá fora como cá dentro.', 'Nearly as much room outside as in.'],
      text: [
        'Duas espreguiçadeiras, uma mesa para dois e buganvílias em redor. É provável que só entre para dormir.',
        'Two loungers, a table for two and bougainvillea all around. You may only come in to sleep.',
      ],
    },
    {
      key: 'pool-villa',
      name: ['Villa da Piscina', 'Pool Villa'],
      facts: { kind: 'villa', area: 180, guests: 6, bed: 'three', view: 'pool' },
      picture: 'pool1',
      summary: [
        'Três quartos em volta de uma piscina privada.',
        'Three bedrooms around a private pool.',
      ],
      text: [
        'Pensada para férias de três gerações, com cozinha, mesa comprida e um cozinheiro sempre que o pedir.',
        'Made for three generations on holiday, with a kitchen, a long table and a cook whenever you ask.',
      ],
    },
    {
      key: 'embroidery-suite',
      name: ['Suite Bordado', 'Embroidery Suite'],
      facts: { kind: 'suite', area: 78, guests: 2, bed: 'king', view: 'city' },
      picture: 'room1',
      summary: [
        'Uma homenagem, ponto a ponto, às mãos da ilha.',
        'A tribute, stitch by stitch, to the island’s hands.',
      ],
      text: [
        'Da cabeceira aos guardanapos, tudo foi bordado à mão. As cadeiras de vime vieram da Camacha.',
        'From headboard to napkins, everything was embroidered by hand. The wicker chairs came from Camacha.',
      ],
    },
    {
      key: 'spa-suite',
      name: ['Suite Spa', 'Spa Suite'],
      facts: { kind: 'suite', area: 82, guests: 2, bed: 'king', view: 'garden' },
      picture: 'room4',
      summary: [
        'Com sauna própria e nenhuma razão para sair.',
        'With its own sauna and no reason to go out.',
      ],
      text: [
        'Os terapeutas vêm ter consigo. Depois, há uma banheira de pedra e uma infusão de ervas do jardim.',
        'The therapists come to you. Afterwards there is a stone bath and an infusion of herbs from the garden.',
      ],
    },
    {
      key: 'palace-suite',
      name: ['Suite Palace', 'Palace Suite'],
      facts: { kind: 'suite', area: 220, guests: 4, bed: 'two', view: 'ocean' },
      picture: 'room5',
      summary: [
        'O último piso, e nada acima senão o céu.',
        'The top floor, with nothing above but sky.',
      ],
      text: [
        'Elevador privado, biblioteca, sala de jantar para dez e um terraço de onde se vê a cidade inteira.',
        'A private lift, a library, a dining room for ten and a terrace that takes in the entire city.',
      ],
    },
  ],
});
