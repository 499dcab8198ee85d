import {
  bookingBar,
  cardGrid,
  contactPage,
  contentPage,
  featuredCards,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

export const work = contentPage({
  key: 'work',
  name: 'Cowork',
  title: ['Trabalha <em>daqui</em>', 'Work from <em>here</em>'],
  summary: ['Vens por uma semana. Ficas um mês.', 'Come for a week. Stay for a month.'],
  picture: 'garden1',
  modules: [
    cardGrid({
      title: ['Escolhe o teu <em>modo</em>', 'Pick your <em>mode</em>'],
      cards: [
        {
          title: ['Foco', 'Focus'],
          text: [
            'Cabines à prova de som, abertas 24 horas.',
            'Soundproof booths, open round the clock.',
          ],
          picture: 'room2',
        },
        {
          title: ['Equipa', 'Team'],
          text: ['Uma mesa grande e café sem fim.', 'One big table and bottomless coffee.'],
          picture: 'table1',
        },
        {
          title: ['Ausente', 'Away'],
          text: ['Sim, o Wi-Fi chega à piscina.', 'Yes, the Wi-Fi reaches the pool.'],
          picture: 'pool1',
        },
      ],
    }),
    bookingBar('inline', ['Quando <em>vens</em>?', 'When are you <em>coming</em>?']),
  ],
});

const outdoors = contentPage({
  key: 'outdoors',
  name: ['Aventura', 'Outdoors'],
  title: ['Vai lá para <em>fora</em>', 'Get <em>out</em> there'],
  summary: [
    'Surf, canyoning e trilhos. A carrinha sai às sete.',
    'Surf, canyons and trails. The van leaves at seven.',
  ],
  picture: 'cliffs1',
  modules: [
    imageText({
      title: ['Nós levamos o <em>material</em>', 'We bring the <em>gear</em>'],
      text: [
        'Tu levas a coragem. Há guias para todos os níveis e, no regresso, mesa guardada no [Trinca](trinca).',
        'You bring the nerve. There are guides for every level, and a table waiting at [Trinca](trinca) afterwards.',
      ],
      picture: 'sea2',
      side: 'right',
      link: { to: 'contact', text: ['Guarda o teu lugar', 'Save your seat'] },
    }),
  ],
});

const nights = contentPage({
  key: 'nights',
  name: ['Noites', 'Nights'],
  title: ['Vemo-nos lá em <em>cima</em>', 'See you up <em>top</em>'],
  summary: [
    'Quatro noites por semana, com a baía por cenário.',
    'Four nights a week, with the bay for a backdrop.',
  ],
  picture: 'pool2',
  modules: [
    richText({
      title: ['O <em>cartaz</em>', 'The <em>line-up</em>'],
      body: [
        {
          list: [
            ['Quinta: bandas da ilha', 'Thursday: island bands'],
            ['Sexta: só vinil', 'Friday: vinyl only'],
            ['Sábado: festa na piscina', 'Saturday: pool party'],
            ['Domingo: cinema e pipocas', 'Sunday: films and popcorn'],
          ],
        },
        [
          'Precisas de silêncio depois disto? O [Gardens](gardens/home) tem de sobra.',
          'Need some quiet after all that? [Gardens](gardens/home) has loads.',
        ],
        { button: { to: 'alto', text: ['Espreita o bar', 'Check out the bar'] } },
      ],
    }),
  ],
});

export const play = contentPage({
  key: 'play',
  name: ['Agenda', 'What’s on'],
  title: ['E a <em>seguir</em>?', 'What’s <em>next</em>?'],
  summary: ['Dormes quando chegares a casa.', 'You can sleep when you get home.'],
  picture: 'sea2',
  children: [outdoors, nights],
  modules: [
    featuredCards({
      title: ['Dia ou <em>noite</em>', 'Day or <em>night</em>'],
      pages: ['outdoors', 'nights'],
    }),
    gallery(
      ['Tinhas de cá <em>estar</em>', 'You had to be <em>there</em>'],
      ['pool1', 'table2', 'sea1', 'garden2', 'room3', 'table1'],
    ),
  ],
});

export const contact = contactPage({
  summary: ['Estamos acordados. Estamos sempre.', 'We’re up. We’re always up.'],
  picture: 'garden2',
  title: ['Diz <em>coisas</em>', 'Talk to <em>us</em>'],
  intro: [
    'Dúvidas, ideias, o carregador que cá deixaste: manda mensagem.',
    'Questions, ideas, the charger you left behind: send us a message.',
  ],
  where: {
    text: [
      'Mesmo em cima do mar, com o autocarro à porta.',
      'Right on the water, with the bus at the door.',
    ],
    picture: 'sea1',
    to: { airport: 25, centre: 5, forest: 30 },
  },
  questions: [
    {
      ask: ['Posso chegar de madrugada?', 'Can I turn up at 3am?'],
      answer: [
        'Podes. A chave vai para o teu telemóvel e há sempre alguém na entrada.',
        'You can. The key goes to your phone and there’s always someone downstairs.',
      ],
    },
    {
      ask: ['Vou conseguir dormir?', 'Will I get any sleep?'],
      answer: [
        'Vais. A música acaba à uma e os [quartos](rooms) são insonorizados.',
        'You will. The music stops at one and the [rooms](rooms) are soundproofed.',
      ],
    },
    {
      ask: ['Posso levar o meu cão?', 'Can I bring my dog?'],
      answer: [
        'Claro. Avisa-nos e ele também tem cama.',
        'Of course. Tell us, and they get a bed too.',
      ],
    },
  ],
});
