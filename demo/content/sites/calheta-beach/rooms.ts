import { roomsList } from '#demo/content/builders/index.ts';

export const rooms = roomsList({
  name: ['Quartos', 'Rooms'],
  summary: ['Claros, frescos e à prova de areia.', 'Bright, breezy and sand-proof.'],
  picture: 'pool1',
  service: [
    'Berço, banheira de bebé e luz de presença? É só [pedir](contact).',
    'Cot, baby bath, night light? Just [ask](contact).',
  ],
  amenities: [
    ['Varanda com estendal', 'Balcony with drying rack'],
    ['Toalhas de praia', 'Beach towels'],
    ['Frigorífico', 'Fridge'],
    ['Cortinas opacas', 'Blackout curtains'],
    'Wi-Fi',
  ],
  suiteAmenities: ['Kitchenette', ['Caixa de brinquedos', 'Toy box']],
  gallery: ['sea1', 'room2', 'pool2', 'table2'],
  rooms: [
    {
      key: 'shell-room',
      name: ['Quarto Concha', 'Seashell Room'],
      facts: { kind: 'room', area: 26, guests: 2, bed: 'double', view: 'hills' },
      picture: 'room1',
      summary: ['Aconchegado, para dois e um berço.', 'Snug for two and a cot.'],
      text: [
        'Fica do lado mais sossegado do hotel, onde as sestas correm sempre bem.',
        'It is on the quiet side of the hotel, where naps always go to plan.',
      ],
    },
    {
      key: 'wave-room',
      name: ['Quarto Onda', 'Wave Room'],
      facts: { kind: 'room', area: 30, guests: 3, bed: 'sofa', view: 'beach' },
      picture: 'room2',
      summary: [
        'Veja como está o mar ainda de pijama.',
        'Check the sea while still in your pyjamas.',
      ],
      text: [
        'A varanda dá para a praia, por isso ninguém precisa de perguntar se ainda falta muito.',
        'The balcony looks on to the beach, so nobody has to ask whether you are nearly there yet.',
      ],
    },
    {
      key: 'family-suite',
      name: ['Suite Família', 'Family Suite'],
      facts: { kind: 'suite', area: 52, guests: 4, bed: 'bunks', view: 'ocean' },
      picture: 'room3',
      summary: ['Beliche para eles, sossego para os pais.', 'Bunks for them, peace for you.'],
      text: [
        'Dois quartos e uma porta que fecha. Só falta decidir quem dorme em cima.',
        'Two bedrooms and a door that shuts. All that is left to settle is who gets the top bunk.',
      ],
    },
    {
      key: 'beach-house',
      name: ['Casa da Praia', 'Beach House'],
      facts: { kind: 'villa', area: 105, guests: 6, bed: 'three', view: 'beach' },
      picture: 'sea2',
      summary: ['Abre-se o portão e já é areia.', 'Open the gate and you are on the sand.'],
      text: [
        'Três quartos num só piso, chuveiro no pátio e uma mesa onde cabem os avós.',
        'Three bedrooms on one level, a shower in the yard and a table with space for the grandparents.',
      ],
    },
  ],
});
