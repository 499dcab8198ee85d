import {
  contactPage,
  contentPage,
  featuredCards,
  film,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

export const beach = contentPage({
  key: 'beach',
  name: ['A praia', 'The beach'],
  title: ['Areia da <em>boa</em>', 'Proper <em>sand</em>'],
  summary: ['Uma baía abrigada, numa ilha de calhaus.', 'A sheltered bay on an island of pebbles.'],
  picture: 'sea2',
  loop: film('calheta-beach/sea2'),
  modules: [
    imageText({
      title: ['Mar de <em>brincar</em>', 'A sea to <em>play</em> in'],
      text: [
        'Dois molhes deixam as ondas lá fora. Cá dentro, a água é calma para as primeiras braçadas, e há caiaques e pranchas para emprestar.',
        'Two breakwaters keep the waves outside. Inside, the water is calm enough for first strokes, and there are kayaks and boards to borrow.',
      ],
      picture: 'sea1',
      side: 'right',
    }),
    gallery(
      ['Álbum de <em>férias</em>', 'Holiday <em>snaps</em>'],
      ['pool1', 'cliffs1', 'table2', 'garden1', 'pool2', 'room2'],
    ),
  ],
});

const kidsClub = contentPage({
  key: 'kids-club',
  name: ['Clube infantil', 'Kids’ club'],
  title: ['O Clube dos <em>Caranguejos</em>', 'The <em>Crab</em> Club'],
  summary: ['Dos 4 aos 12 anos, todos os dias.', 'For ages 4 to 12, every day.'],
  picture: 'garden2',
  modules: [
    richText({
      title: ['O programa da <em>semana</em>', 'This week’s <em>plans</em>'],
      body: [
        [
          'Abrimos às dez e devolvemo-los às cinco, cansados e contentes.',
          'We open at ten and hand them back at five, tired and happy.',
        ],
        {
          list: [
            ['Safári nas poças', 'Rock-pool safari'],
            ['Oficina de bolo do caco', 'Baking bolo do caco'],
            ['Caça ao tesouro', 'Treasure hunt'],
            ['Cinema na areia', 'Films on the sand'],
          ],
        },
        { button: { to: 'contact', text: ['Fazer a inscrição', 'Sign them up'] } },
      ],
    }),
  ],
});

const dolphins = contentPage({
  key: 'dolphins',
  name: ['Golfinhos', 'Dolphins'],
  title: ['Vizinhos com <em>barbatanas</em>', 'Neighbours with <em>fins</em>'],
  summary: [
    'Duas horas de barco, com um biólogo a bordo.',
    'Two hours afloat, with a biologist on board.',
  ],
  picture: 'cliffs1',
  modules: [
    imageText({
      title: ['Olhos bem <em>abertos</em>', 'Eyes <em>peeled</em>'],
      text: [
        'Roazes, tartarugas e, com sorte, uma baleia-piloto. Abrandamos, mantemos a distância e deixamos que sejam eles a decidir.',
        'Bottlenose dolphins, turtles and, with luck, a pilot whale. We slow down, keep our distance and let them decide.',
      ],
      picture: 'sea1',
      link: { to: 'contact', text: ['Guardar lugares', 'Save us some seats'] },
    }),
  ],
});

export const families = contentPage({
  key: 'families',
  name: ['Famílias', 'Families'],
  title: ['Miúdos e <em>graúdos</em>', 'Big and <em>small</em>'],
  summary: [
    'Coisas para fazer juntos, e algumas em separado.',
    'Things to do together, and a few to do apart.',
  ],
  picture: 'pool2',
  children: [kidsClub, dolphins],
  modules: [
    featuredCards({
      title: ['O que fazemos <em>hoje</em>?', 'What shall we do <em>today</em>?'],
      pages: ['kids-club', 'dolphins', 'beach'],
    }),
  ],
});

export const contact = contactPage({
  summary: [
    'Com crianças, não há perguntas a mais.',
    'With children, there is no such thing as too many questions.',
  ],
  picture: 'garden1',
  title: ['Diga <em>olá</em>', 'Say <em>hello</em>'],
  intro: ['Conte-nos quantos são e que idades têm.', 'Tell us how many you are, and how old.'],
  questions: [
    {
      ask: ['A praia é vigiada?', 'Is there a lifeguard?'],
      answer: [
        'Sim, na [praia](beach) durante o verão e na piscina todo o ano.',
        'Yes, on the [beach](beach) in summer and at the pool all year.',
      ],
    },
    {
      ask: ['Têm carrinhos de bebé?', 'Can we borrow a pushchair?'],
      answer: [
        'Temos, e também esterilizadores e mochilas de transporte.',
        'You can, and sterilisers and baby carriers too.',
      ],
    },
    {
      ask: ['E as alergias alimentares?', 'What about food allergies?'],
      answer: [
        'Avise-nos antes de chegar e a cozinha fala consigo no primeiro dia.',
        'Let us know before you come, and the kitchen will talk to you on your first day.',
      ],
    },
  ],
});
